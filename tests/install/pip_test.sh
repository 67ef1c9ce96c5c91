#!/usr/bin/env bash
# pip installs the Python module from a git URL into a new environment, with no download and no Qt.
# shellcheck source=tests/install/common.sh
source "$SOURCE/tests/install/common.sh"

work=$BUILD/tests/install/pip
take_snapshot "$work/paretoscope.git"
rm -rf "$work/venv"
"$PYTHON" -m venv "$work/venv"

# Unoptimised, it compiles fastest.
unset CXXFLAGS PYTHONPATH
CMAKE_BUILD_TYPE=None "$work/venv/bin/pip" install --quiet --no-index --no-cache-dir \
    "git+file://$work/paretoscope.git"

cd /
"$work/venv/bin/python" - "$SOURCE/resources/examples/16-warehouses.pscope" <<'PYTHON'
import importlib.metadata, pathlib, sys
import paretoscope
assert importlib.metadata.version("paretoscope") == paretoscope.__version__
assert pathlib.Path(paretoscope.__file__).with_name("py.typed").exists()
assert len(paretoscope.read(sys.argv[1]).solve().segments) == 4
assert "Qt" not in pathlib.Path("/proc/self/maps").read_text()
PYTHON
