import unittest

import fileuri

POSIX = fileuri.Converter(style="posix", cwd="/w")


class Locations(unittest.TestCase):
    def test_each_location_has_its_uri_and_its_position(self) -> None:
        self.assertEqual(
            list(POSIX.find_locations("", "a.y:1.2-3.4 ./b")),
            [("file:///w/a.y", 0, 11, 1, 2, 3, 4), ("file:///w/b", 12, 15, None, None, None, None)],
        )

    def test_offsets_count_what_the_text_is_made_of(self) -> None:
        text = "🦆" * 9 + " \udcc3\udca9 é/é.c:1 ‘./例 b’"
        spans = ["é/é.c:1", "‘./例 b’"]
        for converter in POSIX, fileuri.Converter(style="windows", cwd="C:\\w"):
            self.assertEqual([text[at.start : at.end] for at in converter.find_locations("", text)], spans)
        data = text.encode("utf-8", "surrogateescape")
        self.assertEqual([data[at.start : at.end].decode() for at in POSIX.find_locations("", data)], spans)

    def test_the_callback_may_use_the_converter(self) -> None:
        found = POSIX.find_locations("", "in my app/a:3", lambda uri: POSIX.to_path(uri) == "/w/my app/a")
        self.assertEqual([(at.start, at.line) for at in found], [(3, 3)])

    def test_an_exception_in_the_callback_reaches_the_caller(self) -> None:
        asked = []

        def fail(uri: str) -> bool:
            asked.append(uri)
            raise KeyError(uri)

        with self.assertRaises(KeyError):
            next(POSIX.find_locations("", "a.c b.c", fail))
        self.assertEqual(len(asked), 1)

    def test_text_past_the_limit_is_refused(self) -> None:
        with self.assertRaisesRegex(fileuri.FileUriError, "TOO_LONG"):
            next(fileuri.find_locations("", b"a.c:1 " * (3 << 20)))
