"""No row outlives a change to a file that its case names."""

import json

import ezdxf
import pytest

import cfs_nb as cfs
from cfs_nb._batch import snapshot, work
from cfs_nb._batch.folder import Batch
from cfs_nb._batch.outcome import Settings
from cfs_nb._batch.plan import Job
from tests.batch.batches import PANEL, batch, table

SECTION = 'grade = "S350GD+Z"\nr = 3\n'


def catalogue(path, scale):
    path.write_text(f"name,shape,h,b,c,t_nom\nmine,C,200,65,20,{2 * scale}\n")


def annex(path, scale):
    path.write_text(f"gamma_M0 = {2 - scale}\n")


def specimens(path, scale):
    path.write_text("R_obs\n" + "".join(f"{x * scale}\n" for x in (14, 14.2, 13.9, 14.1)))


def drawing(path, scale):
    document = ezdxf.new(units=4)
    document.modelspace().add_lwpolyline([(40, 0), (0, 0), (0, 100 * scale), (40, 100 * scale)])
    document.saveas(path)


# The key, its file, what writes that, the design, its other keys, and a value that falls with the scale.
KINDS = {
    "catalogue": ("sizes.csv", catalogue, "section", SECTION + 'size = "mine"', "A_g"),
    "annex": ("ours.toml", annex, "section", SECTION + 'size = "C202x70x20x2"', "M_cy_Rd"),
    "points": ("u.dxf", drawing, "section", SECTION + 'shape = "custom"\nt_nom = 2', "A_g"),
    "table": (
        "tests.dat",
        specimens,
        "test_series",
        'kind = "resistance"\ngrade = "S350GD+Z"\nt_nom = 2\nf_yb_obs = 385\nt_obs = 1.96',
        "R_d",
    ),
}


@pytest.mark.parametrize("key", KINDS)
@pytest.mark.parametrize(
    ("place", "typed"),
    [("base", '"{}"'), ("base", "~/{}"), ("cell", "'~/{}'"), ("vary", '"~/{}"'), ("vary", "{}")],
)
def test_a_row_is_kept_until_its_file_changes(key, place, typed, tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.chdir(tmp_path)
    name, write, design, base, value = KINDS[key]
    typed, options = typed.format(name), ["--results-only"]
    if place == "base":
        base += f"\n{key} = {json.dumps(typed)}"
    else:
        options.append(
            f"--vary={key}={typed}" if place == "vary" else table(tmp_path, f"id,{key}\na,{typed}")
        )
    (tmp_path / "base.toml").write_text(base)
    write(tmp_path / name, 1)
    _, [first] = batch(tmp_path, *options, design=design)
    assert "1 were kept" in batch(tmp_path, *options, design=design)[0].stdout, first["message"]
    write(tmp_path / name, 0.8)
    _, [second] = batch(tmp_path, *options, design=design)
    assert float(second[value]) < 0.95 * float(first[value])


def edit_before_each_row(monkeypatch, path, *texts):
    """The last text stays."""
    case, left = work._case, list(texts)

    def edited_case(*arguments):
        path.write_text(left.pop(0) if left[1:] else left[0])
        return case(*arguments)

    monkeypatch.setattr(work, "_case", edited_case)


def test_a_file_that_is_edited_in_a_run_leaves_its_rows_pending(tmp_path, monkeypatch):
    (path := tmp_path / "ours.toml").write_text("gamma_M1 = 1.25")
    cases = table(tmp_path, "id,annex\na,ours.toml\nb,UK\n")
    with monkeypatch.context() as patch:
        edit_before_each_row(patch, path, "gamma_M1 = 1.5")
        result, rows = batch(tmp_path, cases, "--results-only")
    assert [row["status"] for row in rows] == ["pending", "pass"] and result.exit_code == 1
    assert "ours.toml was changed while the batch ran" in result.stderr
    result, rows = batch(tmp_path, cases, "--results-only")
    assert float(rows[0]["T_Rd"]) == PANEL.replace(gamma_M1=1.5).calculate()["T_Rd"]
    assert "1 were kept" in result.stdout


def test_an_edit_that_is_undone_reaches_no_row_of_a_sweep(tmp_path, monkeypatch):
    (path := tmp_path / "ours.toml").write_text("gamma_M1 = 1.5")
    case = PANEL.replace(annex=path)
    edit_before_each_row(monkeypatch, path, "gamma_M1 = 1", "gamma_M1 = 1.5")
    results = cfs.sweep(case, V_Ed=[10, 11])
    assert list(results["T_Rd"]) == pytest.approx([PANEL.replace(gamma_M1=1).calculate()["T_Rd"] / 1.5] * 2)
    monkeypatch.undo()
    edit_before_each_row(monkeypatch, path, "gamma_M1 = 1")
    with pytest.warns(RuntimeWarning, match="was changed while the sweep ran"):
        assert list(cfs.sweep(PANEL, annex=[path, "UK"])["status"]) == ["pending", "pass"]


def test_a_kernel_works_from_the_bytes_that_were_hashed(tmp_path, monkeypatch):
    for name, factor in (("a", 1.5), ("b", 1.6)):
        (tmp_path / f"{name}.toml").write_text(f"gamma_M1 = {factor}")
    run = Batch._work

    def without_the_file(*arguments):
        (tmp_path / "a.toml").rename(tmp_path / "away")
        run(*arguments)
        (tmp_path / "away").rename(tmp_path / "a.toml")

    monkeypatch.setattr(Batch, "_work", without_the_file)
    _, rows = batch(tmp_path, table(tmp_path, "id,annex\na,a.toml\nb,b.toml\n"), "--jobs=1")
    expected = [PANEL.replace(gamma_M1=factor).calculate()["T_Rd"] for factor in (1.5, 1.6)]
    assert [float(row["T_Rd"]) for row in rows] == expected


def test_a_missing_file_refuses_its_row_until_it_is_there(tmp_path):
    cases = table(tmp_path, "id,annex\na,ours.toml\n")
    _, [row] = batch(tmp_path, cases, "--results-only")
    assert row["status"] == "refused" and "ours.toml: cannot be read" in row["message"]
    annex(tmp_path / "ours.toml", 1)
    assert batch(tmp_path, cases, "--results-only")[0].exit_code == 0


def test_the_files_of_a_batch_are_limited_in_size(tmp_path, monkeypatch):
    monkeypatch.setattr(snapshot, "_LARGEST_IN_ALL", 20)
    for name in "ab":
        annex(tmp_path / f"{name}.toml", 1)
    result, _ = batch(tmp_path, table(tmp_path, "annex\na.toml\na.toml\nb.toml\n"), "--results-only")
    assert result.exit_code == 2 and "b.toml: takes the files" in result.stderr


def test_a_drawing_that_a_catalogue_names_is_found_beside_it_and_counts(tmp_path, monkeypatch):
    (job := tmp_path / "job").mkdir()
    monkeypatch.chdir(tmp_path)
    drawing(tmp_path / "u.dxf", 3)  # another of the same name, in the working folder
    (job / "sizes.csv").write_text("name,shape,points,t_nom\nmine,custom,u.dxf,2\n")
    (job / "base.toml").write_text(
        'grade = "S355"\nr = 0\ncorners = "sharp"\nsize = "mine"\ncatalogue = "sizes.csv"'
    )
    for scale, kept in ((1, False), (1, True), (0.5, False)):
        if not kept:
            drawing(job / "u.dxf", scale)
        result, (row,) = batch(job, "--results-only", design="section")
        assert (float(row["A_g"]), "1 were kept" in result.stdout) == (2 * (80 + 100 * scale), kept)
    held = snapshot.Snapshot([job / "sizes.csv"], [job / "sizes.csv"])
    settings = Settings("section", None, False, False, 1, files=held.files, drawings=held.drawings)
    sent = settings.for_jobs([Job("a", "a", {"catalogue": str(job / "sizes.csv")}, {})]).files
    assert set(sent) == {str(job / "sizes.csv"), str(job / "u.dxf")}
    drawing(job / "u.dxf", 2)
    assert str(job / "sizes.csv") in held.changed()


def test_a_table_that_is_saved_during_the_run_is_warned_of(tmp_path, monkeypatch):
    keep = Batch._keep
    monkeypatch.setattr(Batch, "_keep", lambda *given: (table(tmp_path, "L\n1\n"), keep(*given)))
    result, _ = batch(tmp_path, table(tmp_path, "L\n12\n"), "--results-only")
    assert "cases.csv was changed while the batch ran" in result.stderr
