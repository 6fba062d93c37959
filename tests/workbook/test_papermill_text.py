import json

from tests.notebooks import papermill


def test_text_that_papermill_made_a_number_is_warned_of(tmp_path):
    options = "-p job 0117 -p revision 1.10 -r project 007 -p grade 1.4401 -p h 200"
    run = papermill("section", tmp_path / "out.ipynb", *options.split())
    cells = json.loads((tmp_path / "out.ipynb").read_text(encoding="utf-8"))["cells"]
    shown = "".join(line for cell in cells for x in cell.get("outputs", []) for line in x.get("text", []))
    assert run.returncode == 0
    for text in (run.stderr, shown):
        assert "-r job" in text and "-r revision" in text and text.count("papermill passed") == 2
