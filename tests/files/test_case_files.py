import pytest

from cfs_nb import InputError, Purlin, load
from cfs_nb._designs.case_file import LARGEST_CASE_FILE, case_text, read_base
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
        (b"```toml\nh = 1\n```", "delete this line"),
    ],
    ids=range(6),
)
def test_a_file_that_is_not_a_case_is_refused(tmp_path, content, cure):
    (tmp_path / "a.toml").write_bytes(content)
    with pytest.raises(InputError, match=cure):
        load(tmp_path / "a.toml")


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ("a." * 20_000 + "a = 1", "line 2 has too many points"),
        ('"a" . ' * 9_000 + "a = 1", "line 2 has too many points"),
        ("[" + "a." * 20_000 + "a]", "line 2 has too many points"),
        ("h = {" + "'a'." * 9_000 + "a = 1}", "line 2 has too many points"),
        ("h = " + "[" * 400 + "]" * 400, "line 2 is inside over 10 brackets"),
        ("gamma_M0 = " + "9" * 5000, "line 2 has a key or number"),
        ("gamma_M0 = 0x" + "F" * 5000, "line 2 has a key or number"),
        ("".join(f"[k{i}]\n" for i in range(5000)), "5001 keys"),
    ],
    ids=range(8),
)
def test_what_would_be_slow_to_parse_is_refused_in_a_case_a_base_and_an_annex(tmp_path, line, cure):
    (path := tmp_path / "a.toml").write_text(f'design = "purlin"\n{line}\n')
    for read in (load, lambda path: read_base(path, "purlin"), lambda path: CASE.replace(annex=path)):
        with pytest.raises(InputError, match=cure):
            read(path)


@pytest.mark.parametrize("quotes", ['"', "'", '"""', "'''"])
def test_points_and_brackets_in_text_and_comments_count_towards_no_limit(tmp_path, quotes):
    text = "a.[" * 30
    content = f"title = {quotes}{text}{quotes} # it's {text}\n# {'-' * 300} {'9' * 300}\n"
    content += case_text(CASE.replace(project=None))
    (tmp_path / "a.toml").write_text(content, encoding="utf-8")
    assert load(tmp_path / "a.toml").title == text


def test_blank_lines_cost_no_more_than_their_length(tmp_path):
    """The search for how `job` was typed once went on from each of them, which took minutes."""
    (path := tmp_path / "a.toml").write_text(
        "\n" * 200_000 + case_text(CASE) + "job = 1_0\n", encoding="utf-8"
    )
    with pytest.warns(UnicodeWarning) as warned:
        assert load(path) == CASE.replace(job="10")
    assert any("job was read as 10" in str(each.message) for each in warned)
