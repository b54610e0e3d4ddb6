"""Each file in samples/ is a test."""

import unittest
from pathlib import Path

from the_package import ParseError, TooDeepError, decode, parse

SAMPLES = Path(__file__).parent.parent / "samples"


def samples(kind):
    for folder in (SAMPLES / kind, SAMPLES / "derived" / kind):
        for path in sorted(folder.rglob("*")):
            name = path.relative_to(SAMPLES)
            if path.is_file() and not any(part.startswith(".") for part in name.parts):
                yield str(name), decode(path.read_bytes())


class SampleTest(unittest.TestCase):
    def test_accepts(self):
        for name, text in samples("accept"):
            with self.subTest(name):
                parse(text)

    def test_rejects(self):
        for name, text in samples("reject"):
            with self.subTest(name):
                with self.assertRaises(ParseError) as raised:
                    parse(text)
                self.assertNotIsInstance(raised.exception, TooDeepError)

    def test_refuses_a_text_that_is_deeper_than_the_limit(self):
        with self.assertRaises(TooDeepError):
            parse("", max_depth=0)
