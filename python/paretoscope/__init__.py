"""Exact efficient frontiers of networks and linear programs.

Make a `Problem` with `read`, `from_text`, `from_tables`, `from_matrices` or `from_networkx`, and call its `solve`.
NumPy, pandas, SciPy and Matplotlib are imported only by the calls that need them.
"""

from ._core import Progress, version
from .errors import Error, ParetoscopeWarning
from .graphs import from_networkx
from .matrices import from_matrices
from .problem import Problem, Verdict
from .reading import exercise, from_tables, from_text, merge_parts, read
from .result import Best, Objective, Result
from .solution import Path, Solution

__version__ = version()
__all__ = ["Best", "Error", "Objective", "ParetoscopeWarning", "Path", "Problem", "Progress", "Result", "Solution",
           "Verdict", "exercise", "from_matrices", "from_networkx", "from_tables", "from_text", "merge_parts", "read"]
