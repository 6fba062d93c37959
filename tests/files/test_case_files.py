import pytest

from cfs_nb import InputError, Purlin, load
from cfs_nb._designs.case_file import LARGEST_CASE_FILE, case_text
from tests.cases import CHANNEL, ROOF

CASE = Purlin(**CHANNEL | ROOF, project='Büro "Süd"\\ #1\nspan = 9', w_up="1 psf", revision="1.10")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_saved_case_opens_whole(tmp_path, encoding, newline):
    (tmp_path / "a.toml").write_text(case_text(CASE), encoding=encoding, newline=newline)
    opened = load(tmp_path / "a.toml")
    assert (opened, opened.model_fields_set) == (CASE, CASE.model_fields_set)


def test_a_guessed_code_page_is_owned_up_to(tmp_path):
    (tmp_path / "a.toml").write_text(case_text(CASE), encoding="cp1252", errors="replace")
    with pytest.warns(UnicodeWarning, match="project"):
        assert load(tmp_path / "a.toml") == CASE


@pytest.mark.parametrize(
    ("content", "cure"),
    [
        (b"#" * (LARGEST_CASE_FILE + 1), "over 1 MB"),
        (b"PK\x03\x04\0\0\x81", "plain text"),
        (b"t_nom = 1,5", "decimal point"),
        (b"[loads]\nq_k = 1", "flat"),
        (b"", "design: is missing"),
    ],
    ids=range(5),
)
def test_a_file_that_is_not_a_case_is_refused(tmp_path, content, cure):
    (tmp_path / "a.toml").write_bytes(content)
    with pytest.raises(InputError, match=cure):
        load(tmp_path / "a.toml")
