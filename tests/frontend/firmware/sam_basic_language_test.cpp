// The expected screens are those of the original ROM, on which these tests run too.
#include "frontend/firmware/sam_basic_rig.hpp"

namespace wirewrap::test {
namespace {

class SamBasicLanguage : public OnEitherSamBasic {};
ON_EITHER_FIRMWARE(SamBasicLanguage);

TEST_P(SamBasicLanguage, FollowsPrecedence) {
    EXPECT_EQ(after({R"(print 2^3^2;" ";-2^2;" ";2*7 mod 4;" ";1+7 div 2;" ";-7 mod 3)"}),
              "64 -4 6 4 -1|0 OK, 0:1");
    EXPECT_EQ(after({"print 4 bor 1 and 2;3 band 1=1;not 1=2;1<2<3;sqr 4^2"}), "51114|0 OK, 0:1");
    EXPECT_EQ(after({R"(print "a"<"b";"a" and 0;"b" and 1;"ab">"a";len "ab"+1)"}),
              "1b13|0 OK, 0:1");
}

TEST_P(SamBasicLanguage, SlicesStrings) {
    EXPECT_EQ(after({R"(print "abc"(2 to )(1);("abc"+"d")(4);"abc"(5 to 4);"a""b")"}),
              R"(bda"b|0 OK, 0:1)");
    EXPECT_EQ(after({R"(let a$="abcdef": let a$(2 to 5)=a$(1 to 4),a$(6)="": print a$;".")"}),
              "aabcd .|0 OK, 0:3");
    EXPECT_EQ(after({R"(print "abc"(2 to 4))"}), "4 Subscript wrong, 0:1");
}

TEST_P(SamBasicLanguage, SearchesAndRepeatsStrings) {
    EXPECT_EQ(after({R"(print instr(4,"abcabc","c");instr("abc","a#c");instr("abc","#c"))"}),
              "610|0 OK, 0:1");
    EXPECT_EQ(after({R"(print string$(3,"ha");trunc$ "a  ";val "2*3";val$ """x""")"}),
              "hahahaa6x|0 OK, 0:1");
}

TEST_P(SamBasicLanguage, KeepsArrays) {
    EXPECT_EQ(after({R"(dim a$(2,3),n(3,5): let a$(1)="abcd",n(3,5)=7)",
                     "print a$(1);a$(1,2 to );n(3,5);length(2,n())"}),
              "abcbc75|0 OK, 0:1");
    EXPECT_EQ(after({"dim a(2): print a(3)"}), "4 Subscript wrong, 0:2");
    EXPECT_EQ(after({"print long name"}), "2 longname not found, 0:1");
}

TEST_P(SamBasicLanguage, CrossesPages) {
    EXPECT_EQ(
        after({"open 4: clear 140000: dim n(9000)",
               R"(let b$=mem$(16384 to 46383)+"end",n(9000)=5)", R"(let c$="c",b$=b$(29000 to ))",
               R"(print len b$;instr(b$,"end");n(9000);c$)"},
              300),
        "100410025c|0 OK, 0:1");
}

TEST_P(SamBasicLanguage, CountsFreeMemory) {
    EXPECT_EQ(after({R"(let a$="a": print free;" ";ramtop)"}), "57512 81919|0 OK, 0:2");
    EXPECT_EQ(after({"clear 40000: close 2: print ramtop: close 1"}), "40000|1 Out of memory, 0:4");
    EXPECT_EQ(after({"clear 24000"}), "48 Invalid CLEAR address|0:1");
}

TEST_P(SamBasicLanguage, RunsLoops) {
    EXPECT_EQ(after({"10 for i=3 to 1 step -1: print i;: next i: for j=2 to 1: print j: next j",
                     "20 print i;j", "run"}),
              "32102|0 OK, 20:1");
    EXPECT_EQ(after({"let i=0: do: let i=i+1: loop if i=1: print i;: exit if i=3: loop"}),
              "23|0 OK, 0:7");
    EXPECT_EQ(after({"do until 1: do: loop: print 1: loop: print 2"}), "2|0 OK, 0:6");
}

TEST_P(SamBasicLanguage, ChoosesByIf) {
    EXPECT_EQ(after({"if 0 then if 1 then print 1: else print 2: else print 3"}), "3|0 OK, 0:5");
    EXPECT_EQ(after({"10 if 0", "20 if 1: else: end if", "30 else if 1: print 1", "40 else print 2",
                     "50 end if: print 3", "run"}),
              "1|3|0 OK, 50:2");
}

TEST_P(SamBasicLanguage, JumpsByOnAndLabel) {
    EXPECT_EQ(after({"10 on 2: print 1: go sub there: print 2", "20 go to on 3;10,10: stop",
                     "30 label there: print there: return", "run"}),
              "30|16 STOP statement, 20:2");
    EXPECT_EQ(after({"10 go sub 20", "20 pop a: print a: pop", "run"}), "10|11 No POP data, 20:3");
}

TEST_P(SamBasicLanguage, GivesProceduresTheirOwnVariables) {
    EXPECT_EQ(after({R"(10 def proc p a,b$: default b$="d": print a;b$: end proc)",
                     R"(20 let a=5,b$="z": p 1,"x": p a+1: print a;b$)", "run"}),
              "1x|6d|5z|0 OK, 20:4");
    EXPECT_EQ(after({"10 def proc p n: if n then p n-1: print n;", "20 end proc", "p 3"}),
              "123|0 OK, 0:1");
    EXPECT_EQ(
        after({"10 def proc p data: do while item: read a: print a;: loop: end proc", "p 4,5,6"}),
        "456|0 OK, 0:1");
}

TEST_P(SamBasicLanguage, PassesByReference) {
    EXPECT_EQ(after({"10 def proc s ref a,ref b: local t: let t=a,a=b,b=t: end proc",
                     "let a=1,b=2: s b,a: print a;b"}),
              "21|0 OK, 0:3");
    EXPECT_EQ(after({R"(10 def proc p ref a$,ref v(): let a$=a$+"!",v(1)=4: end proc)",
                     R"(let x$="x": dim z(1): p x$,z(): print x$;z(1))"}),
              "x!4|0 OK, 0:4");
}

TEST_P(SamBasicLanguage, EvaluatesFunctions) {
    EXPECT_EQ(after({"10 def fn a(x,y$)=x+len y$: def fn b$(x$)=x$+x$",
                     R"(let x=5: print fn a(fn a(1,""),"ab");x;fn b$("pq")(3))"}),
              "35p|0 OK, 0:2");
    EXPECT_EQ(after({"10 def fn a(x)=x", R"(print fn a("a"))"}), "26 Parameter error, 0:1");
}

TEST_P(SamBasicLanguage, ReadsData) {
    EXPECT_EQ(after({R"(10 data 1+2,"a",b c)",
                     "read a: print a;item;: read a$,line b$: print a$;b$;item: read a"}),
              "31ab c0|3 DATA has all been read|0:5");
}

TEST_P(SamBasicLanguage, TrapsErrors) {
    EXPECT_EQ(after({"10 on error go sub 30", "20 print x: print 1/0: stop",
                     R"(30 print error;" ";lino;" ";stat: return)", "run"}),
              "2 20 1|28 20 2|16 STOP statement, 20:3");
    EXPECT_EQ(after({"10 print 1: print x: print 2", "run", "let x=5", "continue"}),
              "1|5|2|0 OK, 10:3");
}

TEST_P(SamBasicLanguage, TakesInput) {
    EXPECT_EQ(after({"10 input a,b$;line c$: print a;b$;c$", "run", "1+2", "hi", R"(a"b)"}),
              R"(3hia"b|0 OK, 10:2)");
    EXPECT_EQ(after({"10 input a", "run", "stop"}), "17 STOP in INPUT, 10:1");
}

TEST_P(SamBasicLanguage, WritesItsOwnLines) {
    EXPECT_EQ(after({R"(10 keyin "30 print 3": keyin "print 1": print 2)", "run"}),
              "1|2|3|0 OK, 30:1");
}

TEST_P(SamBasicLanguage, MarksWhatItCannotRead) {
    EXPECT_EQ(after({"10 let a$=1"}), "10 LET a$=1?");
    EXPECT_EQ(after({R"(print 1 and "a")"}), R"(PRINT 1 AND "a"?)");
}

TEST_P(SamBasicLanguage, ReachesMemoryAndCode) {
    EXPECT_EQ(
        after({"poke 70000,1,2,-1: dpoke 70003,513: print dpeek 70000;peek 70002;peek 70004"}),
        "5132552|0 OK, 0:3");
    EXPECT_EQ(
        after(
            {R"(poke 40000,79,6,0,201: print usr 40000>=0: poke 90000,"ab": print mem$(90000 to 90001))"}),
        "1|ab|0 OK, 0:4");
    EXPECT_EQ(after({"10 poke 17000,33,20,0,195,15,1: call 17000", "15 stop",
                     R"(20 print "called": stop)", "run"}),
              "called|0 OK, 20:2");
}

TEST_P(SamBasicLanguage, StoresLinesAndVariablesAsTheManualSays) {
    EXPECT_EQ(at_prompt(joined({typing({"10 goto 5+pi"}), {"peek 0x5CD5 17"}})),
              "00 0A 0C 00 B4 35 0E 00 00 05 00 00 2B FF 3B 0D FF\n");
    EXPECT_EQ(at_prompt(joined({typing({"let ab=2.5,s$=\"hi\""}),
                                {"peek 0x5D32 9", "peek 0x5F32 2", "peek 0x5F3D 6"}})),
              "01 FF FF 62 82 20 00 00 00\n01 73\n00 02 00 68 69 FF\n");
}

TEST_P(SamBasicLanguage, StopsForEscapeAndGoesOn) {
    const std::string screen =
        at_prompt(joined({typing({"10 let a=0", "20 do: loop until a", "30 print a", "run"}),
                          {"press ESC 5", "expect 50 BREAK into program"},
                          typing({"let a=7", "continue"}),
                          {"screen"}}));
    EXPECT_EQ(rows_with_text(screen), "7|0 OK, 30:1");
}

} // namespace
} // namespace wirewrap::test
