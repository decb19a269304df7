#pragma once

// The one place that names CGAL's types. It is slow to compile, so only source files in geometry/ include it.

#include "geometry/rational.h"

#include <CGAL/Filtered_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Gmpz.h>
#include <CGAL/Simple_cartesian.h>

namespace stablab {

using Kernel = CGAL::Simple_cartesian<CGAL::Gmpq>;
/// Its predicates are as exact, but try intervals of doubles first.
using FilteredKernel = CGAL::Filtered_kernel<Kernel>;
/// For pixels.
using RoughKernel = CGAL::Simple_cartesian<double>;

struct Rational::Exact {
    Kernel::FT value;
};

} // namespace stablab
