"""The search for shared runs, on a made-up original."""

import unittest

from shared_runs import Run, items_in, shared_runs

LISTING = """\
8000:\t\tlabel copy
8000:AF\t\tXOR A
8001:210090\tLD HL, 9000
8004:CF\t\tRST 08
8005:2C\t\tDEFB of 1 bytes
8006:ED5B0290\tLD DE, (9002)
800A:DD7E05\tLD A, (IX+05)
800D:20F2\tJR NZ, 8001
800F:C9\t\tRET
8010:\t\tlabel greeting
8010:48454C4C\tDEFB of 8 bytes
8014:4F212121
"""


def runs_against(original: str, shortest: int = 5) -> list[Run]:
    return shared_runs(items_in(LISTING), bytes.fromhex(original), shortest)


class SharedRuns(unittest.TestCase):
    def test_finds_a_routine_at_another_place_with_other_addresses(self) -> None:
        self.assertEqual(runs_against("00 00 213412 CF 2C ED5B7856 DD7E05 2010 C9"),
                         [Run(0x8001, "copy+1", 6, 15)])

    def test_another_register_or_byte_operand_ends_a_run(self) -> None:
        self.assertEqual(runs_against("AF 213412 CF 2C ED4B7856 DD7E05 2010 C9"), [])
        self.assertEqual(runs_against("AF 213412 CF 2C ED5B7856 DD7E06 2010 C9"), [])
        self.assertEqual(runs_against("AF 213412 CF 3B ED5B7856 DD7E05 2010 C9"), [])

    def test_text_counts_for_nothing(self) -> None:
        self.assertEqual(runs_against("2010 C9 48454C4C4F212121", 3), [])
        self.assertEqual(runs_against("2010 C9 48454C4C4F212121", 2),
                         [Run(0x800D, "copy+13", 2, 3)])

    def test_a_table_of_jumps_is_no_run(self) -> None:
        table = "".join(f"{0x8000 + 3 * row:04X}:C30090\tJP 9000\n" for row in range(12))
        self.assertEqual(shared_runs(items_in(table), bytes.fromhex("C33412" * 12), 2), [])
