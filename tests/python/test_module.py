"""The Python module, as its users call it."""

import itertools
import os
import pickle
import signal
import subprocess
import sys
import threading
from pathlib import Path

import networkx
import numpy
import pandas
import pytest
import scipy.optimize
import scipy.sparse

import paretoscope

EXAMPLES = Path(__file__).parents[2] / "resources" / "examples"
pytestmark = pytest.mark.filterwarnings("error::paretoscope.ParetoscopeWarning")


def endless_routes():
    """Each of 40 stages doubles the efficient routes."""
    graph = networkx.MultiDiGraph()
    for stage in range(40):
        graph.add_edge(stage, stage + 1, cost=2 ** stage, time=0)
        graph.add_edge(stage, stage + 1, cost=0, time=2 ** stage)
    return paretoscope.from_networkx(graph), dict(objectives=["cost", "time"], source=0, target=40, solutions=False)


def efficient(points):
    return sorted(p for p in set(points) if not any(q != p and q[0] <= p[0] and q[1] <= p[1] for q in points))


@pytest.mark.parametrize("seed", range(20))
def test_routes_agree_with_all_simple_paths(seed):
    dice = numpy.random.default_rng(seed)
    graph = networkx.grid_2d_graph(3, 4, create_using=networkx.DiGraph if seed % 2 else networkx.Graph)
    for _, _, data in graph.edges(data=True):
        data.update(cost=dice.integers(1, 9), time=dice.integers(1, 9) / 4)
    result = paretoscope.from_networkx(graph).solve(["cost", "time"], source=(0, 0), target=(2, 3))

    def measured(path):
        return networkx.path_weight(graph, path, "cost"), networkx.path_weight(graph, path, "time")

    assert result.values == efficient([measured(path) for path in networkx.all_simple_paths(graph, (0, 0), (2, 3))])
    assert [measured(result.solution(point).nodes) for point in range(len(result))] == result.values
    costs = [cost for _, _, cost in graph.edges(data="cost")]
    assert (result.plans() @ costs).tolist() == result.points[:, 0].tolist()


def test_a_flow_follows_the_conventions_of_networkx():
    graph = networkx.DiGraph()
    graph.add_nodes_from([(1, {"demand": -5}), ("1", {"demand": 5})])
    graph.add_edge(1, "1", weight=9, co2=1, name="direct")
    graph.add_edge(1, 2, weight=1, co2=3, capacity=3)
    graph.add_edge(2, "1", weight=1, co2=3, capacity=float("inf"))
    problem = paretoscope.from_networkx(graph)
    result = problem.solve(["weight", "co2"])
    assert result.values[0][0] == networkx.min_cost_flow_cost(graph)
    assert result.solution(-1).to_frame().values.tolist() == [[0, 1, "1", 5]]
    assert "'name' is left out" in problem.notes[0]
    graph[1][2]["co2"] = "high"
    with pytest.warns(paretoscope.ParetoscopeWarning, match="'co2' is left out") as warnings:
        paretoscope.from_networkx(graph)
    assert warnings[0].filename == __file__


@pytest.mark.parametrize("seed", range(20))
def test_matrices_agree_with_scipy(seed):
    dice = numpy.random.default_rng(seed)
    costs = dice.integers(-900, 900, (2, 6)) / 100
    upper = dice.integers(0, 3, (4, 6)) * dice.integers(1, 9, (4, 6)) / 3
    constraints = dict(A_ub=scipy.sparse.coo_matrix(upper) if seed % 2 else upper, b_ub=dice.integers(9, 30, 4),
                       A_eq=numpy.ones((1, 6)), b_eq=[3], bounds=[(-1, 4)] * 5 + [(0, None)])
    result = paretoscope.from_matrices(costs, **constraints).solve()
    for weight in (0.1, 0.5, 0.9):
        best = scipy.optimize.linprog(weight * costs[0] + (1 - weight) * costs[1], **constraints).fun
        assert min(result.points @ [weight, 1 - weight]) == pytest.approx(best)
    assert result.plans(sparse=True) @ costs.T == pytest.approx(result.points)


def test_an_integer_program_takes_its_names_from_a_data_frame():
    gains = pandas.DataFrame([[9, 3, 6, 5], [2, 6, 1, 3]], index=["profit", "jobs"], columns=list("abcd"))
    result = paretoscope.from_matrices(gains, [12, 8, 6, 6], 20, bounds=(0, 1), integrality=1, sense="max").solve()
    choices = [x for x in itertools.product([0, 1], repeat=4) if numpy.dot(x, [12, 8, 6, 6]) <= 20]
    assert [tuple(-row) for row in result.points] == efficient([tuple(-gains.values @ x) for x in choices])
    assert list(result.to_frame().columns[:2]) == ["profit", "jobs"]
    assert list(result.plans_frame().columns) == list("abcd")


@pytest.mark.parametrize("arguments, words", [
    (dict(A_ub=[[1, 2, 3]], b_ub=[1]), "3 columns"), (dict(A_ub=[[1, 2]]), "go together"),
    (dict(A_ub=[[1, numpy.nan]], b_ub=[1]), "not a number"), (dict(A_eq=[[1, 2]] * 3, b_eq=[1, 2]), "2 values where 3"),
    (dict(sense="maximise"), "sense"), (dict(integrality=2), "integrality"), (dict(variable_names="aa"), "twice")])
def test_bad_matrices_are_refused(arguments, words):
    with pytest.raises(paretoscope.Error, match=words):
        paretoscope.from_matrices([[1, 0], [0, 1]], **arguments)


def test_data_frames_make_a_network_or_feed_a_model():
    arcs = pandas.DataFrame({"source": [1, 2, 1], "target": [2, 3, 3], "cost": [1.125, 1, 5], "time": [4, 4, 1]})
    nodes = pandas.DataFrame({"supply": [2, -2]}, index=pandas.Index([1, 3], name="node"))
    assert paretoscope.from_tables(arcs, nodes).solve(["cost", "time"]).values == [(4.25, 16), (10, 2)]
    demands = pandas.DataFrame({"origin": [1], "destination": [3], "amount": [2]})
    assert paretoscope.from_tables(arcs, demands=demands).solve(["cost", "time"]).solution(0).paths[0].arcs == [0, 1]
    model = """set A dimen 2; param cost{A}; param least;
               table t IN "CSV" "arcs.csv": A <- [source, target], cost;
               var x{A} >= least; minimize z: sum{(i, j) in A} cost[i, j] * x[i, j];"""
    result = paretoscope.from_text(model, "a.mod", {"arcs.csv": arcs}, parameters={"least": 2}).solve()
    assert result.values == [(14.25,)]
    assert result.solution(0).indexed("x").unstack().loc[1, 3] == 2


def test_pandas_objects_go_by_their_labels():
    costs = pandas.DataFrame([[50, 40], [9, 3]], index=["profit", "waste"], columns=["tables", "chairs"])
    uses = pandas.DataFrame([[4, 6], [2, 1]], index=["wood", "labour"], columns=["chairs", "tables"])
    senses = pandas.Series({"waste": "min", "profit": "max"})
    result = paretoscope.from_matrices(costs, uses, pandas.Series({"labour": 60, "wood": 240}), sense=senses).solve()
    assert result.values[0] == (2100, 315) and "wood" in set(result.prices().name)
    with pytest.raises(paretoscope.Error, match="labels"):
        paretoscope.from_matrices(costs, uses, pandas.Series({"hours": 60, "wood": 240}))


def test_an_index_counts_where_it_is_data():
    arcs = pandas.DataFrame({"u": [0, 1], "v": [1, 2], "cost": [1, 1]})
    matrix = pandas.DataFrame([[0, 1, 4], [0, 0, 2], [0, 0, 0]])
    assert paretoscope.from_tables(arcs, demands=matrix).solve(["cost"]).values == [(11,)]
    nodes = pandas.DataFrame({"supply": [4, -4]}, index=[0, 2])
    assert paretoscope.from_tables(arcs[arcs.cost > 0], nodes).solve(["cost"]).values == [(8,)]
    model = 'set P; table t IN "CSV" "p.csv": P <- [p]; var x{P} >= 1; minimize z: sum{p in P} x[p];'
    ids = pandas.DataFrame({"p": ["1.1", "1.10"]})
    assert paretoscope.from_text(model, "a.mod", {"p.csv": ids}, memory_limit="1G").solve().values == [(2,)]


def test_a_graph_means_what_its_user_would_think():
    graph = networkx.Graph([((0, 0), 1, {"cost": 1, "capacity": 1}), (1, 2, {"cost": 1, "capacity": pandas.NA}),
                            (1, 3, {"cost": numpy.True_}), ((0, 0), 2, {"cost": 9})])
    problem, ends = paretoscope.from_networkx(graph), dict(source=(0, 0), target=2)
    assert problem.solve({"cost": "min"}, amount=2, **ends).values == [(11,)]
    detour = problem.solve(["cost"], via=3, **ends)
    assert detour.plans() @ [cost for _, _, cost in graph.edges(data="cost")] == detour.values[0] == (4,)
    assert problem.verify(detour)
    assert list(graph.edges)[problem.failures(objectives=["cost"], **ends).arc[0]] == ((0, 0), 1)
    assert problem.failures("nodes", objectives=["cost"], **ends).node[0] == 1
    assert problem.solve(["cost"], progress=lambda report: 1, **ends).status == "complete"
    with pytest.raises(TypeError, match="threads"):
        pickle.dumps(detour)
    graph.nodes[1]["Cost"] = 100
    with pytest.warns(paretoscope.ParetoscopeWarning, match="also counts"):
        paretoscope.from_networkx(graph)


def test_errors_are_pythons(tmp_path):
    with pytest.raises(FileNotFoundError):
        paretoscope.read(tmp_path / "absent.lp")
    with pytest.raises(ValueError) as raised:
        paretoscope.from_text("min a: x\nst\n x + <= 3 ?", "plan.lp")
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.file, error.line) == ("plan.lp", 3)
    towns = paretoscope.read(EXAMPLES / "01-five-towns.pscope")
    with pytest.raises(paretoscope.Error, match="did you mean"):
        towns.solve(["costs"])
    with pytest.raises(TypeError, match="colour"):
        towns.solve(colour="red")
    with pytest.raises(IndexError):
        towns.solve().solution(4)


def test_other_threads_run_meanwhile_and_ctrl_c_keeps_what_was_found():
    problem, question = endless_routes()
    found = threading.Event()
    threading.Thread(target=lambda: found.wait() and os.kill(os.getpid(), signal.SIGINT), daemon=True).start()
    with pytest.raises(KeyboardInterrupt) as raised:
        problem.solve(**question, progress=lambda report: found.set() if report.points else None)
    assert raised.value.result.status == "partial" and len(raised.value.result) > 0


def test_ctrl_c_ends_a_translation():
    threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        paretoscope.from_text("var x; minimize z: x + sum{i in 1..1e5, j in 1..1e5, k in 1..1e5} 1;", "a.mod")


def test_progress_can_stop_a_run_which_then_warns():
    problem, question = endless_routes()
    with pytest.warns(paretoscope.ParetoscopeWarning, match="incomplete"):
        result = problem.solve(**question, progress=lambda report: len(report.points) > 0)
    assert result.status == "partial" and "Partial" in result.plot().get_title()
    with pytest.raises(ZeroDivisionError):
        problem.solve(**question, progress=lambda report: 1 / 0)


def test_the_command_lines_other_results_are_there(tmp_path):
    workshop = paretoscope.read(EXAMPLES / "06-workshop.pscope")
    result = workshop.solve(best="max: chairs", vary="wood=0:300", trace=True)
    assert result.best.solution.variables["chairs"] == result.best.value == 20
    assert result.variation()[0] == (0, 0) and result.to_text("trace").startswith("{")
    assert result.prices().query("point == 0 and name == 'wood'").profit.item() == 7.5
    assert workshop.dual("profit").solve().values[0][0] == result.values[0][0]
    assert workshop.verify(workshop.solve())
    assert not workshop.verify(workshop.solve().to_json().replace("2100", "2200"))
    assert workshop.solve(limits={"waste": 60}).values[0][1] == 60
    towns = paretoscope.read(EXAMPLES / "01-five-towns.pscope")
    assert towns.failures("nodes").effect[0] == "worsens"
    assert '"complete"' in paretoscope.merge_parts(towns.solve(part=f"{k}/2").to_json() for k in (1, 2))
    paretoscope.exercise("two-phase").save(tmp_path / "a.pscope")
    assert paretoscope.read(tmp_path / "a.pscope").solve().status == "complete"


@pytest.mark.parametrize("example", ["02-backbone", "09-open-ended", "15-three-goals", "16-warehouses"])
def test_a_notebook_shows_the_chart(example):
    result = paretoscope.read(EXAMPLES / f"{example}.pscope").solve()
    assert result._repr_html_().startswith('<img width="640" alt="complete')
    assert result.objectives[0].name in result.plot().get_xlabel()


def test_names_stay_text_in_a_notebook():
    names = [r"$\nonsense$", "<b>", "c", "d"]
    assert paretoscope.from_matrices(numpy.eye(4), -numpy.ones(4), -1, objective_names=names).solve()._repr_html_()
    assert "&lt;b&gt;" in paretoscope.from_matrices([1], objective_names=["<b>"]).solve()._repr_html_()


def test_the_window_is_given_the_problem_and_its_question(tmp_path, monkeypatch):
    stand_in = tmp_path / "paretoscope"
    stand_in.write_text(f'#!/bin/sh\n/bin/cp "$1" {tmp_path}/shown.pscope\n')
    stand_in.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    result = paretoscope.read(EXAMPLES / "01-five-towns.pscope").solve(target="Pass")
    assert result.show().wait() == 0
    assert paretoscope.read(tmp_path / "shown.pscope").solve().values == result.values


@pytest.mark.parametrize("client", sorted(Path(__file__).parents[1].glob("released/*/client.py")), ids=str)
def test_each_releases_client_still_runs(client):
    subprocess.run([sys.executable, client], check=True)


def test_importing_needs_no_other_package_and_the_stubs_fit():
    subprocess.run([sys.executable, "-c", "import sys, paretoscope; assert 'numpy' not in sys.modules"], check=True)
    stubs = {"__name__": "stubs"}
    exec("from __future__ import annotations\n" + Path(paretoscope.__file__).with_name("_core.pyi").read_text(), stubs)

    def public(names):
        return {name for name in names if not name.startswith("_")} - {"annotations", "Callable", "Sequence"}

    assert public(stubs) == public(vars(paretoscope._core))
    for name in public(stubs):
        if isinstance(stubs[name], type):
            declared = [*vars(stubs[name]), *stubs[name].__annotations__]
            assert public(declared) == public(vars(getattr(paretoscope._core, name)))
