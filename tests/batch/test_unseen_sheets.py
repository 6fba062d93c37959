"""However a notebook shows or hides a sheet that fails, its row does not pass."""

import nbformat
import pytest

from cfs_nb._files.record import read_members
from tests.batch.batches import PANEL, batch, edited_template, table

START = """import threading
import ipywidgets as w
from IPython.display import HTML, clear_output
out = w.Output()
def heavy(V_Ed=900): return diaphragm.replace(V_Ed=V_Ed).calculate()
def in_output(act):
    with out: act()
def in_thread(act):
    (thread := threading.Thread(target=act)).start()
    thread.join()
"""
SHOWN = {
    "output": "in_output(lambda: display(heavy())); display(out)",
    "nested": "in_output(lambda: display(heavy())); display(w.Tab([w.VBox([out])]))",
    "appended": "out.append_display_data(heavy()); display(out)",
    "interact": "w.interact(heavy, V_Ed=(800, 1000))",
    "cleared": "display(heavy()); clear_output()",
    "updated": "display(heavy(), display_id=True).update(diaphragm.calculate())",
    "html": "display(HTML(heavy()._repr_html_()))",
    "printed": "print(heavy())",
    "listed": "display([heavy()])",
    "captured": "get_ipython().run_cell_magic('capture', '', 'display(heavy())')",
    "exported": "cfs.export(heavy(), 'heavy.tex', overwrite=True)",
}
UNSHOWN = {
    "status": "print(heavy().status)",
    "forgotten": "heavy()",
    "threaded": "in_thread(heavy)",
    "other_section_and_load": "diaphragm.replace(t_nom=1, V_Ed=900).calculate()",
}
ERRORS = {
    "in_output": "in_output(lambda: 1 / 0)",
    "in_interact": "w.interact(lambda x=0: 1 / x)",
    "in_button": "(button := w.Button()).on_click(lambda _: 1 / 0); button.click()",
    "in_capture": "get_ipython().run_cell_magic('capture', '', '1 / 0')",
    "in_thread": "in_thread(lambda: 1 / 0)",
    "in_display": "display(type('Sheet', (), {'_repr_html_': lambda _: 1 / 0})())",
}
OTHERS = {
    "refused": "in_output(lambda: heavy(-1))",
    "added_later": "display(calc := diaphragm.calculate()); calc.check('late', 'T_Rd', 'T_Ed')",
    "searches": "cfs.greatest(diaphragm, 'V_Ed'); cfs.sweep(diaphragm, V_Ed=[900])",
    "thinner": "diaphragm.replace(t_nom=0.2).calculate()",
    "reduced": "heavy(); diaphragm = diaphragm.replace(V_Ed=1)",
    "handled": "exec('try: heavy(-1)\\nexcept cfs.InputError: pass')",
}
WAYS = SHOWN | UNSHOWN | ERRORS | OTHERS


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("unseen")


@pytest.fixture(scope="module")
def rows(folder):
    source = START + "".join(f"if way == {name!r}:\n    {code}\n" for name, code in WAYS.items())
    template = edited_template(folder, source, 'way = ""', ["way"])
    cases = table(folder, "id,way\n" + "".join(f"{name},{name}\n" for name in WAYS))
    result, rows = batch(folder, cases, "--jobs=1", template=template)
    assert "changed while" not in result.stderr, result.stderr
    return {row["id"]: row for row in rows}


def test_a_failing_sheet_decides_the_row_and_is_in_the_notebook(rows, folder):
    utilisation = PANEL.replace(V_Ed=900).calculate().utilisation
    for way in SHOWN | UNSHOWN:
        assert rows[way]["status"] == "fail", way
        assert ("does not show it" in rows[way]["message"]) == (way in UNSHOWN), way
        assert way == "other_section_and_load" or float(rows[way]["utilisation"]) == utilisation, way
        assert "fail" in [each.result["status"] for each in read_members(folder / "out" / f"{way}.ipynb")]
    nbformat.validate(nbformat.read(folder / "out" / "output.ipynb", 4))
    assert (rows["added_later"]["status"], rows["added_later"]["governing"]) == ("fail", "late")


def test_an_error_that_does_not_stop_the_notebook_marks_the_row(rows):
    for way in ERRORS:
        assert rows[way]["status"] == "error" and "ZeroDivisionError" in rows[way]["message"], way
    assert rows["refused"]["status"] == "refused" and "V_Ed" in rows["refused"]["message"]


def test_trials_are_not_counted(rows):
    for way in ("searches", "handled"):
        assert (rows[way]["status"], rows[way]["message"]) == ("pass", ""), way
    for way in ("thinner", "reduced"):
        assert rows[way]["status"] == "pass" and "not counted: 1." in rows[way]["message"], way
