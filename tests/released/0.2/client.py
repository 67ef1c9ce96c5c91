"""Uses the Python module as release 0.2 offered it."""

import networkx
import pandas

import paretoscope

program = paretoscope.from_matrices([[3, 1], [1, 1]], A_ub=[[1, 1]], b_ub=[6], bounds=[(0, 4), (0, None)],
                                    sense=["max", "min"], objective_names=["gain", "used"], variable_names=["x", "y"])
result = program.solve(best="max: y", progress=lambda report: report.seconds < 0)
assert result.status == "complete" and result.values == [(14, 6), (12, 4), (0, 0)] and result.points.shape == (3, 2)
assert result.plans().tolist()[0] == [4, 2] and result.items == list(result.plans_frame().columns) == ["x", "y"]
assert result.solution(0).variables == result.best.solution.variables == {"x": 4, "y": 2}
assert list(result.to_frame().columns) == ["gain", "used", "lambda_low", "lambda_high"]
assert list(result.prices().columns) == ["point", "kind", "name", "gain", "used", "low", "high"]
assert result.segments == [(0, 1), (1, 2)] and program.verify(result).faults == []

graph = networkx.DiGraph([(1, 2, {"cost": 1, "time": 4}), (2, 3, {"cost": 1, "time": 4}),
                          (1, 3, {"cost": 5, "time": 1})])
routes = paretoscope.from_networkx(graph).solve(["cost", "time"], source=1, target=3)
assert routes.solution(0).nodes == [1, 2, 3] and routes.solution(1).arcs == [1]
flow = paretoscope.from_tables(networkx.to_pandas_edgelist(graph)).solve(["cost"], source=1, target=3, amount=2)
assert list(flow.solution(0).to_frame().columns) == ["arc", "source", "target", "amount"]

model = 'set P; param p; table t IN "CSV" "t.csv": P <- [name]; var x{P} >= p; minimize z: sum{i in P} x[i];'
problem = paretoscope.from_text(model, "a.mod", {"t.csv": pandas.DataFrame({"name": ["a", "b"]})}, parameters={"p": 7})
assert problem.solve().solution(0).indexed("x")["b"] == 7
