#pragma once

#include <paretoscope/paretoscope.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

namespace paretoscope::python {

/// Adds the functions that make a problem of lists.
void bindBuilding(pybind11::module_& module);

} // namespace paretoscope::python
