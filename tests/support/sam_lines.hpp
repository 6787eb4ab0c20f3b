#pragma once

#include "components/core/bytes.hpp"

#include <fmt/core.h>
#include <string>

namespace wirewrap::test {

/// A stored line of SAM BASIC, with other bytes than text in braces. A hidden number is in square
/// brackets; the room for an address or a parameter, which the ROM leaves unfilled, shows less.
inline std::string spell_sam_line(ByteView stored) {
    std::string text;
    bool is_parameter = false;
    for (std::size_t at = 0; at < stored.size(); ++at) {
        const u8 byte = stored[at];
        is_parameter = byte == 0xC8 || (is_parameter && byte != '=');
        if (byte != 0x0E || at + 5 >= stored.size()) {
            text += byte >= ' ' && byte <= '~' ? std::string(1, static_cast<char>(byte))
                                               : fmt::format("{{{:02X}}}", byte);
            continue;
        }
        const ByteView hidden = stored.subspan(at + 1, 5);
        at += hidden.size();
        if (is_parameter)
            text += "[]";
        else if (hidden[0] >= 0xFD && hidden[1] == hidden[0] && hidden[2] == hidden[0])
            text += fmt::format("[{:02X}]", hidden[0]);
        else if (hidden[0] == 0)
            text += fmt::format("[{}]", make_word(hidden[3], hidden[2]));
        else
            text += fmt::format("[{:02X} {:02X}{:02X}{:02X}{:02X}]", hidden[0], hidden[1],
                                hidden[2], hidden[3], hidden[4]);
    }
    return text;
}

/// What was typed on the original ROM, and what it stored.
inline constexpr std::pair<std::string_view, std::string_view> sam_lines[] = {
    {"print 1;2.5;1e3;.1;65535;65536;&FF;&1ffff;BIN 101;0.0",
     "{BB}1[1];2.5[82 20000000];1e3[1000];.1[7D 4CCCCCCD];65535[65535];65536[91 "
     "00000000];&FF[255];&1ffff[91 7FFF8000];{FF}C101[5];0.0[0]"},
    {"PRINT 1E-3;123456789;3.14159265;1e38;2.5e1;10e-1;4294967295",
     "{BB}1E-3[77 03126E98];123456789[9B 6B79A2A0];3.14159265[82 490FDA9E];1e38[FF "
     "16769951];2.5e1[85 48000000];10e-1[81 00000000];4294967295[A0 7FFFFFFF]"},
    {R"(PRINT   a  ;  "x  y" :  goto 10 :go to 5  :   gosub 3)",
     R"({BB}  a  ;  "x  y" : {B4}10[10] :{B4}5[5]  :  {B5}3[3])"},
    {R"(print"a";sin(1);sin 1;sinx;pi*2;rnd ;a1+b_2;CHR$a;"a""b")",
     R"({BB}"a";{FF}S(1[1]);{FF}S1[1];sinx;{FF};*2[2];{FF}<;a1+b_2;{FF}pa;"a""b")"},
    {R"(PRINT 1.5 ;1e2 ;12 ;&F ;BIN 1 0;a 1;a$(1 TO );"£©")",
     R"({BB}1.5 [81 40000000];1e2[100] ;12[12] ;&F [15];{FF}C1 0[2];a 1;a$(1[1]{8E});"`{7F}")"},
    {"IF a<>1 AND b <= 2  OR  c >= 3 THEN PRINT 1: ELSE PRINT 2",
     "{D8}a{FF}{81}1[1] {FF}{80}b {FF}{82}2[2]  {FF}{7F} c {FF}{83}3[3]{8D}{BB}1[1]:{DA}{BB}2[2]"},
    {"IF a: ELSE IF b: PRINT: ELSE : endif", "{D7}a:{D9}{D8}b:{BB}:{D9}:{DB}"},
    {"IF a THEN STOP: ELSE IF b: STOP: ELSE", "{D8}a{8D}{B1}:{DA}{D7}b:{B1}:{D9}"},
    {R"(IF a THEN foo 1: ELSE bar: ON ERROR f_x"a")",
     R"({D8}a{8D}foo[FD] 1[1]:{DA}bar[FD]:{DD}f_x[FD]"a")"},
    {"defproc foo a,REF b$: END PROC", "{CA}foo a,{CE}b$:{CB}"},
    {R"(DEF FN f(x,y$ )=x*2: deffn h$()="a")", R"({C8}f(x[],y$[] )=x*2[2]:{C8}h$()="a")"},
    {R"(PRINT FN f(1,"a");fn g;FN h$ ())", R"({BB}{FF}Bf[FE](1[1],"a");{FF}Bg[FE];{FF}Bh$[FE] ())"},
    {R"(REM  print 12 "abc: goto 1)", R"({B7} print 12 "abc: goto 1)"},
    {R"(DATA 1,abc,"x",sin1, 2 ,-3)", R"({B9}1[1],abc,"x",{FF}S1[1], 2[2] ,-3[3])"},
    {R"(LET my var 2=12,total=1,x_to=2,to$="a")",
     R"({9C}my var 2=12[12],total=1[1],x_to=2[2],to$="a")"},
    {"FOR i=1TO &ff STEP 2: INK 1: LOOP IF a: DO WHILE a",
     "{C0}i=1[1]{8E}&ff[255]{8F}2[2]:{A1}1[1]:{D3}a:{D4}{8A}a"},
    {R"(SAVE "x" SCREEN$: LOAD "x"CODE 1: CLS #)", R"({94}"x" {FF}L:{95}"x"{FF}l1[1]:{9F}#)"},
    {"DEF KEYCODE 200: PRINT 1: foo", "{C9}200[200]:{BB}1: foo"},
    {"DEF KEYCODE 200,STR$ 1: PRINT 1", "{C9}200[200],{FF}q1[1]:{BB}1[1]"},
};

} // namespace wirewrap::test
