"""Loads that help one span and harm another, by the three-moment equation and by statics."""

from pytest import approx

from tests.cases import purlin, utilisations

FACTORS = {"gamma_G": 1.25, "gamma_G_inf": 0.9, "gamma_Q": 1.6, "psi_0_snow": 0.7, "psi_0_wind": 0.55}
TWO = FACTORS | {"spacing": 1, "spans": 2, "system": "continuous"}
E = 210000


def span_moment(own, other):
    """The peak in one of two spans of 6 m."""
    return (3 * own - (own + other) * 36 / 16 / 6) ** 2 / (2 * abs(own))


def test_snow_on_one_span_acts_with_suction_on_the_other():
    calc = purlin(**TWO, g_k=0.2, s_k=1, mu=[1, 0], w_up=[0, 0.6])
    assert calc["M_Ed_span_down"] == approx(span_moment(0.25 + 1.6, 0.25 - 1.6 * 0.55 * 0.6))


def test_suction_on_one_span_acts_with_snow_on_the_other():
    calc = purlin(**TWO, g_k=0.2, s_k=0.5, mu=[0, 1], w_up=[1.5, 0])
    lifted = span_moment(0.18 - 2.4, 0.18 + 1.6 * 0.7 * 0.5)
    assert utilisations(calc)["bending_down"] == approx(lifted / calc["M_cy_Rd"])


def test_uniform_snow_and_suction_only_cancel():
    both, snow = (utilisations(purlin(**TWO, s_k=0.5, w_up=w_up)) for w_up in (1, 0))
    assert {id: both[id] for id in snow} == approx(snow)


def test_an_accompanying_load_is_left_off_where_it_relieves():
    calc = purlin(**TWO, s_k=1, mu=[1, 0], w_down=[0, 0.4])
    assert calc["M_Ed_span_down"] == approx(span_moment(1.6, 0))


def lifted_by_overhang(on_span, on_overhang):
    """The greatest hogging in a span of 4 m, beside an overhang of 1.5 m."""
    return (2 * on_span + on_overhang * 1.125 / 4) ** 2 / (2 * on_span)


def floor_load(size):
    return [{"action": "imposed", "area": size}]


def test_a_floor_load_on_an_overhang_acts_with_suction_but_a_roof_load_does_not():
    keys = FACTORS | {"spacing": 1, "span": 4, "overhang_right": 1.5, "g_k": 0.1, "w_up": 1}

    def hogging_in_span(calc):
        envelope = calc.tables["envelope"]
        return -envelope["M_min"][envelope["x"] < 3.5].min()

    led_by_imposed = purlin(**keys, loads=floor_load(3))
    assert hogging_in_span(led_by_imposed) == approx(lifted_by_overhang(0.79, 4.8 - 0.79), rel=2e-3)
    led_by_wind = purlin(**keys, loads=floor_load(1), psi_0_imposed=0.65)
    assert hogging_in_span(led_by_wind) == approx(lifted_by_overhang(1.51, 1.04 - 1.51), rel=2e-3)
    assert purlin(**keys, q_k=3, psi_0_roof=0.65)["M_Ed_span_up"] == approx(lifted_by_overhang(1.51, -1.51))


def test_suction_on_the_span_tips_a_loaded_overhang_further_down():
    keys = FACTORS | {"spacing": 1, "span": 4, "overhang_right": 1.5, "overhang_left": 1.5, "w_up": 0.3}
    calc = purlin(**keys, loads=floor_load(0.4))
    suction, net = 0.55 * 0.3, 0.4 - 0.55 * 0.3
    turn = suction * 4000**3 / 24 + net * 1500**2 / 2 * 4000 / 2
    assert calc["delta_down"] == approx((net * 1500**4 / 8 + turn * 1500) / (E * calc["I_y"]), rel=2e-3)


def test_the_least_dead_load_lifts_the_far_support_under_a_pattern():
    calc = purlin(**TWO, g_k=0.2, g_k_services=0.3, q_k=3)
    assert calc.tables["reactions"]["R_min"][0] == approx(0.18 * 6 * 3 / 8 - 4.8 * 6 / 16)


def test_heavier_end_bays_load_every_span_but_do_not_relieve_it():
    calc = purlin(spans=3, end_t_nom=3, self_weight=True, w_up=0.5, corners="sharp", **FACTORS)
    own = 78.5e-6 * 2 * 374
    assert [calc["q_Ed_down"], calc["q_Ed_up"]] == approx([1.25 * 1.5 * own, 1.44 - 0.9 * own])


def test_the_load_down_the_slope_takes_the_deepest_snow_and_the_point_load():
    keys = {"spans": 2, "pitch": 30, "slope_load": "purlin", "g_k": 0.2, "w_up": 1, "Q_k": 1, "sag_bars": 1}
    calc = purlin(**keys, **FACTORS, s_k=[0.5, 0.4], mu=[0.8, 1.5])
    line = (1.25 * 0.36 + 1.6 * 0.6 * 1.8 * 0.75**0.5) / 2
    assert calc["M_z_Ed_down"] == approx(line * 9 / 8 + 0.8 * 3 / 4)


def test_uplift_meets_the_slope_load_of_its_own_combination():
    """Snow relieves the uplift, but it bends the purlin down the slope. Without bars, that is the worse."""
    keys = FACTORS | {"pitch": 30, "slope_load": "purlin", "g_k": 0.2, "w_up": 2, "s_k": 0.3}
    for bars, has_snow in ((0, True), (4, False)):
        calc = purlin(**keys, sag_bars=bars)
        without = purlin(**keys | {"s_k": 0}, sag_bars=bars)
        found, least = (utilisations(each)["restrained_flange_up"] for each in (calc, without))
        assert found > 1.05 * least if has_snow else found == approx(least)


def test_zoned_snow_acts_with_uniform_suction_and_the_reverse():
    assert purlin(**TWO, s_k=[1.5, 0], w_up=3)["M_Ed_span_up"] == approx(span_moment(-4.8, 1.68 - 4.8))
    calc = purlin(**TWO, s_k=0.5, w_up=[3, 0])
    assert utilisations(calc)["bending_down"] * calc["M_cy_Rd"] == approx(span_moment(0.56 - 4.8, 0.56))


def test_the_table_has_each_combination_with_its_factors_and_its_line_loads():
    table = purlin(**TWO | {"spans": 3}, g_k=0.1, s_k=1, w_up=[2, 0.5, 2]).tables["combinations"]
    loads = {row[2]: row[3:] for row in table.itertuples(index=False)}
    assert loads["1.25 G + 1.6 S"] == approx([0.125 + 1.6] * 2)
    assert loads["1.25 G + 1.6 S + 0.88 W"] == approx([1.725 - 0.44, 1.725 - 1.76])
    assert loads["0.9 G + 1.6 W"] == approx([0.09 - 0.8, 0.09 - 3.2])
    assert loads["G + W"] == approx([0.1 - 0.5, 0.1 - 2])


def test_combinations_that_differ_only_in_a_hung_load_share_a_row():
    calc = purlin(**TWO, g_k=0.1, s_k=1, loads="services, point 1 at 2")
    rows = {row[2]: row[0] for row in calc.tables["combinations"].itertuples(index=False)}
    with_it, without = map(int, rows["1.25 G [+ 1.25 Gs] + 1.6 S"].split(", "))
    assert without == with_it + 1
    numbers = [int(number) for each in calc.tables["combinations"].iloc[:, 0] for number in each.split(", ")]
    assert numbers == list(range(1, len(numbers) + 1))
    assert f"Combination {with_it}: Dead and snow" in calc._repr_html_()


def test_a_stub_of_overhang_does_not_soften_the_spans():
    """Only the moment on the overhang itself is of the other sign, and not that over an inner support."""
    run = {"grade": "1.4301", "span": 7, "spans": 2, "system": "continuous", "s_k": 0.7, "w_up": 1.4}
    plain, stub = (purlin(**run, overhang_left=length) for length in (0, 0.05))
    assert stub["delta_up"] == approx(plain["delta_up"], rel=0.01)


def test_suction_in_two_parts_softens_the_run_as_the_same_suction_in_one():
    roof = TWO | {"g_k": 0.2}
    whole, parts = (
        utilisations(purlin(**roof, **wind))
        for wind in ({"w_up": 3}, {"loads": "wind, area -3, x 0 to 2; wind, area -3, x 2 to 12"})
    )
    assert parts["deflection_up"] == approx(whole["deflection_up"], rel=1e-3)
