# GDB 16's own Z80 unwinder fails an assertion as soon as it is used. This one takes its place: it
# knows no frames, and supposes that the word on top of the stack is a return address.
python
from gdb.unwinder import FrameId, Unwinder, register_unwinder

class TopOfStack(Unwinder):
    def __call__(self, frame):
        sp, pc = frame.read_register("sp"), frame.read_register("pc")
        # So that nexti knows this frame again from inside a CALL.
        opcode = gdb.selected_inferior().read_memory(int(pc), 1)[0][0]
        calls = frame.level() == 0 and (opcode == 0xCD or opcode & 0xC7 == 0xC4)
        caller = frame.create_unwind_info(FrameId(sp, pc + 3 if calls else pc))
        caller.add_saved_register("pc", sp.cast(pc.type.pointer()).dereference())
        caller.add_saved_register("sp", gdb.Value((int(sp) + 2) & 0xFFFF).cast(sp.type))
        return caller

register_unwinder(None, TopOfStack("top of stack"), replace=True)
end
set backtrace limit 2
