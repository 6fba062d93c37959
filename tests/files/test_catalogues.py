import openpyxl
import pytest

from cfs_nb import InputError, Purlin, Section, catalogue, load
from cfs_nb._designs.case_file import case_text
from tests.cases import ROOF

STEEL = {"r": 3, "grade": "S350GD+Z"}
ROW = {"Büro 200": {"shape": "Z", "h": 200, "b": 62.5, "c": 20, "t_nom": 1.5}}


@pytest.mark.parametrize("name", ["C202x70x20x2", "c 202 × 70 × 20 × 2,0"])
def test_a_size_by_name_is_its_geometry(name):
    by_name = Section(size=name, **STEEL).calculate().to_dict()
    assert (
        by_name["values"]
        == Section(shape="C", h=202, b=70, c=20, t_nom=2, **STEEL).calculate().to_dict()["values"]
    )
    assert by_name["inputs"]["h"] == 202


def test_every_generic_size_is_within_the_rules_for_purlins():
    sizes = catalogue()
    assert len({name.rpartition("x")[0] for name in sizes}) == 13
    assert {Purlin(size=name, **STEEL, **ROOF).calculate().status for name in sizes} == {"pass"}


def test_a_size_can_be_replaced_but_not_contradicted():
    case = Section(size="C202x70x20x2", **STEEL)
    assert case.replace(size="Z142x55x16x1.6").h == 142
    with pytest.raises(InputError, match=r"t_nom: 1\.6 is not the 2"):
        case.replace(t_nom=1.6)
    with pytest.raises(InputError, match="such as C202x70x20x"):
        case.replace(size="C202x70x20")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("name,shape,h,b,c,t_nom\nBüro 200,Z,200,62.5,20,1.5\n", "utf-8"),
        (
            "Our sizes\r\n\r\nName;SHAPE;h (m);b;c;T Nom;# mass\r\nBüro 200;z;0,2;62,5;20;1,5;4\r\n;;;\r\n",
            "cp1252",
        ),
        ("name\tshape\th\tb\tc\tt_nom [mm]\t\nBüro 200\tZ\t200\t62.5\t20\t1.5\t\n", "utf-16"),
        ('sep=,\nname, shape, h, b, c, t_nom\n"Büro 200", Z, 200, "62,5", 20, 1.5', "utf-8-sig"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*sizes.csv")
def test_a_table_is_read_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "sizes.csv").write_bytes(text.encode(encoding))
    assert catalogue(tmp_path / "sizes.csv") == ROW


def test_a_workbook_is_read_and_an_uncalculated_formula_is_refused(tmp_path):
    book = openpyxl.Workbook()
    for row in (["name", *ROW["Büro 200"]], ["Büro 200", *ROW["Büro 200"].values()]):
        book.active.append(row)
    book.save(tmp_path / "sizes.xlsx")
    assert catalogue(tmp_path / "sizes.xlsx") == ROW
    book.active["E2"] = "=10*2"
    book.save(tmp_path / "sizes.xlsx")
    with pytest.raises(InputError, match="row 2, c"):
        catalogue(tmp_path / "sizes.xlsx")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,h,thickness\nA,200,2", "has a column 'thickness'"),
        ("name,h,t_nom\nA,200,1,5", "under no heading"),
        ("name,h\nA,200\na,250", "row 3"),
        ("name,h,h\nA,200,250", "two columns"),
        ("name,h\nA,deep", "row 2, h"),
        ("h,b\n200,60", "no row of headings"),
        ("name,h\n" + "A,1\n" * 10001, "over 10000 rows"),
    ],
    ids=range(7),
)
def test_a_faulty_table_is_refused_with_the_place(tmp_path, text, cause):
    (tmp_path / "sizes.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        catalogue(tmp_path / "sizes.csv")


def test_a_case_finds_its_catalogue_beside_it_after_a_move(tmp_path):
    (job := tmp_path / "job").mkdir()
    (job / "sizes.csv").write_text("name,shape,h,b,c,t_nom\nA,Z,200,62.5,20,1.5", encoding="utf-8")
    case = Section(size="A", catalogue=job / "sizes.csv", **STEEL)
    (job / "a.toml").write_text(case_text(case, job), encoding="utf-8")
    assert load(job.rename(tmp_path / "moved") / "a.toml").b == 62.5


def test_a_function_takes_a_name_as_explorer_copies_it(tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    (tmp_path / "sizes.csv").write_text("name,h\nA,200", encoding="utf-8")
    (tmp_path / "a.toml").write_text(
        case_text(case := Section(size="C202x70x20x2", **STEEL)), encoding="utf-8"
    )
    assert (catalogue('"~/sizes.csv"'), load('"~/a.toml"')) == ({"A": {"h": 200}}, case)


@pytest.mark.parametrize("name", ["C200x75x20x15", "Z200x74/66x2"])
def test_a_name_whose_numbers_mean_something_else_is_refused(name):
    with pytest.raises(InputError, match="size: "):
        Section(size=name, **STEEL)
