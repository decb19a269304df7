#pragma once

// Defines the CGAL kernels. This header is slow to compile, so only source files in geometry/ include it.

#include "geometry/rational.h"

#include <CGAL/Filtered_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Gmpz.h>
#include <CGAL/Simple_cartesian.h>

namespace stablab {

using Kernel = CGAL::Simple_cartesian<CGAL::Gmpq>;
/// Has exact predicates like `Kernel`, but tries interval arithmetic on doubles first.
using FilteredKernel = CGAL::Filtered_kernel<Kernel>;
/// An inexact kernel, for distances on the screen.
using RoughKernel = CGAL::Simple_cartesian<double>;

struct Rational::Exact {
    Kernel::FT value;
};

} // namespace stablab
