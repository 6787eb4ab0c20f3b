"""The firmware comparison must pass a slower run, and fail a wrong one."""

import unittest
from collections.abc import Callable

from vz_recording import VIDEO_SIZE, Recording, cells_of, checkpoints, without_banner
from vz_verdict import disagreement, fails_by_itself, time_ratio, within_own_variation


def picture(text: str) -> bytes:
    return cells_of(text.ljust(VIDEO_SIZE))


def recording(text_at: Callable[[int], str], graphics: bool = False,
              restarted: bool = False) -> Recording:
    samples = range(checkpoints()[-1] + 1)
    return Recording([picture(text_at(sample)) for sample in samples],
                     [graphics] * len(checkpoints()), restarted)


def drawing(samples_a_step: float) -> Recording:
    return recording(lambda sample: "X" * 4 * min(int((sample + 1) / samples_a_step), 60))


def still(text: str) -> Recording:
    return recording(lambda _: text)


class Verdicts(unittest.TestCase):
    def test_a_run_a_fifth_slower_is_alike_and_timed(self) -> None:
        self.assertIsNone(disagreement(drawing(1), drawing(1.2)))
        self.assertAlmostEqual(time_ratio(drawing(1), drawing(1.2)) or 0, 1.2, delta=0.03)

    def test_a_run_at_half_speed_differs(self) -> None:
        self.assertIsNotNone(disagreement(drawing(1), drawing(2)))

    def test_a_wrong_or_missing_word_differs(self) -> None:
        self.assertIsNotNone(disagreement(still("SCORE 1200"), still("SCORE 3456")))
        self.assertIsNotNone(disagreement(still("GAME OVER"), still("")))

    def test_the_mode_and_a_crash_differ_on_the_same_picture(self) -> None:
        self.assertIsNotNone(disagreement(still("A"), recording(lambda _: "A", graphics=True)))
        self.assertEqual(disagreement(still("A"), recording(lambda _: "A", restarted=True)),
                         "crashes")

    def test_an_error_must_be_in_the_same_line(self) -> None:
        self.assertIsNotNone(
            disagreement(still("?SYNTAX ERROR IN 10"), still("?SYNTAX ERROR IN 20")))

    def test_only_an_error_before_the_keys_rules_a_program_out(self) -> None:
        self.assertTrue(fails_by_itself(still("?OVERFLOW ERROR IN 5")))
        late = recording(lambda sample: "?OVERFLOW ERROR IN 5" * (sample > checkpoints()[0]))
        self.assertFalse(fails_by_itself(late))

    def test_chance_excuses_only_what_the_original_varies_by(self) -> None:
        title = "T" * 90
        original, again = still(title + "A" * 10), [still(title + "B" * 10)]
        self.assertTrue(within_own_variation(original, again, still(title + "C" * 10)))
        self.assertFalse(within_own_variation(original, again, still("C" * 100)))
        self.assertFalse(within_own_variation(original, [original], still(title + "C" * 10)))

    def test_the_banners_are_ignored(self) -> None:
        self.assertEqual(without_banner(picture("VIDEO TECHNOLOGY".ljust(32) + "BASIC V2.0")),
                         without_banner(picture("WIREWRAP BASIC".ljust(32) + "FOR THE VZ")))


if __name__ == "__main__":
    unittest.main()
