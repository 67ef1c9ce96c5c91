"""Opening the desktop program."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from typing import Callable


def open_window(save_project: Callable[[Path], object]) -> subprocess.Popen[bytes]:
    program = shutil.which("paretoscope")
    if not program:
        raise FileNotFoundError("the program paretoscope is not on the PATH; install it, or save a .pscope file and "
                                "open that elsewhere")
    if sys.platform == "linux" and not any(map(os.environ.get, ["DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"])):
        raise OSError("there is no display to open the window on; save a .pscope file and open that elsewhere")
    folder = Path(tempfile.mkdtemp(prefix="paretoscope-"))
    try:
        save_project(folder / "project.pscope")
        # Without its extension, Save asks for a name rather than write to a folder that is about to go.
        project = (folder / "project.pscope").rename(folder / "From Python")
        # In a session of its own, it outlives a Ctrl-C and a restart of the notebook.
        window = subprocess.Popen([program, project], stdin=subprocess.DEVNULL, start_new_session=True)
    except BaseException:
        shutil.rmtree(folder)
        raise

    def clear_up() -> None:
        window.wait()
        shutil.rmtree(folder, ignore_errors=True)

    threading.Thread(target=clear_up, daemon=True).start()
    return window
