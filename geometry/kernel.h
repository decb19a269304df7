#pragma once

// The one place that names CGAL's types. It is slow to compile, so only source files in geometry/ include it.

#include "geometry/rational.h"

#include <CGAL/Gmpq.h>
#include <CGAL/Gmpz.h>
#include <CGAL/Simple_cartesian.h>

namespace stablab {

using Kernel = CGAL::Simple_cartesian<CGAL::Gmpq>;
/// For pixels.
using RoughKernel = CGAL::Simple_cartesian<double>;

struct Rational::Exact {
    Kernel::FT value;
};

} // namespace stablab
