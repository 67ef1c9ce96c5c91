"""Lets pip build the module with CMake and the system's libraries, so that nothing has to be downloaded."""

from __future__ import annotations

import base64
import hashlib
import importlib.util
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXTRAS = ["matplotlib>=3.6", "networkx", "numpy", "pandas", "scipy"]
SOURCES = ["CMakeLists.txt", "LICENSE", "cmake", "core", "docs", "include", "pyproject.toml", "python",
           "resources/desktop/copyright"]


def _release() -> str:
    version = re.findall(r"project\(Paretoscope VERSION ([\d.]+)", (ROOT / "CMakeLists.txt").read_text("utf-8"))[0]
    return f"paretoscope-{version}"


def _metadata() -> str:
    lines = ["Metadata-Version: 2.1", "Name: paretoscope", f"Version: {_release().partition('-')[2]}",
             "Summary: Exact efficient frontiers of networks and linear programs", "License: GPL-3.0",
             "Requires-Python: >=3.10", "Provides-Extra: all"]
    return "\n".join(lines + [f'Requires-Dist: {name}; extra == "all"' for name in EXTRAS]) + "\n"


def _tag() -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    return f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"


def _compile(build: Path, prefix: Path) -> None:
    options = ["-DPARETOSCOPE_WINDOW=OFF", "-DPARETOSCOPE_COMMAND_LINE=OFF", "-DPARETOSCOPE_PYTHON=ON",
               "-DPARETOSCOPE_PYTHON_FOLDER=.", f"-DPython_EXECUTABLE={sys.executable}",
               f"-DPARETOSCOPE_HIGHS_FOLDER={os.environ.get('PARETOSCOPE_HIGHS_FOLDER', ROOT / 'build' / 'highs')}"]
    if (pybind11 := importlib.util.find_spec("pybind11")) and pybind11.origin:
        options.append(f"-DCMAKE_PREFIX_PATH={Path(pybind11.origin).parent}")
    # A conda environment's packages fail on the system's older C++ library, should we be the first to load one.
    if (own := Path(sys.base_prefix, "lib", "libstdc++.so.6")).exists():
        options.append(f"-DCMAKE_INSTALL_RPATH={own.parent}")
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    subprocess.run(["cmake", "-S", ROOT, "-B", build, *options], check=True)
    subprocess.run(["cmake", "--build", build, "--parallel", jobs, "--target", "paretoscope_python"], check=True)
    subprocess.run(["cmake", "--install", build, "--component", "python", "--strip", "--prefix", prefix], check=True)


def _record_line(name: str, contents: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(contents)}\n"


def get_requires_for_build_wheel(config_settings: dict[str, str] | None = None) -> list[str]:
    has_pybind11 = any(Path(prefix, "include", "pybind11").is_dir() for prefix in ["/usr", "/usr/local"])
    return ([] if shutil.which("cmake") else ["cmake>=3.25"]) + ([] if has_pybind11 else ["pybind11>=2.10"])


def build_wheel(wheel_directory: str, config_settings: dict[str, str] | None = None,
                metadata_directory: str | None = None) -> str:
    info = f"{_release()}.dist-info"
    with tempfile.TemporaryDirectory() as scratch:
        prefix = Path(scratch, "installed")
        _compile(Path(scratch, "build"), prefix)
        files = {path.relative_to(prefix).as_posix(): path.read_bytes()
                 for path in sorted((prefix / "paretoscope").iterdir())}
    files[f"{info}/METADATA"] = _metadata().encode()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nRoot-Is-Purelib: false\nTag: {_tag()}\n".encode()
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/RECORD"] = ("".join(map(_record_line, files, files.values())) + f"{info}/RECORD,,\n").encode()
    name = f"{_release()}-{_tag()}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, contents in files.items():
            wheel.writestr(path, contents)
    return name


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    name = f"{_release()}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive, tempfile.TemporaryDirectory() as scratch:
        for source in SOURCES:
            archive.add(ROOT / source, f"{_release()}/{source}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        Path(scratch, "PKG-INFO").write_text(_metadata())
        archive.add(Path(scratch, "PKG-INFO"), f"{_release()}/PKG-INFO")
    return name
