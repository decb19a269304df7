#include "app/files/families.h"

#include "geometry/generators.h"
#include "solver/bounds/known.h"

#include <stdexcept>

namespace stablab {

Drawing Family::generate(const std::vector<int>& values, std::uint64_t seed) const {
    if (randomKind)
        return Drawing::of(randomInstance(*randomKind, values[0], seed), QString("%1, seed %2").arg(title).arg(seed));
    if (name.startsWith("hardest"))
        return Drawing::of(hardestDesign(name == "hardest-segments" ? Kind::Segments : Kind::UnitSquares).instance(),
                           title);
    if (name == "harmonic-rows")
        return Drawing::of(harmonicRows(values[0]), QString("%1 (%2)").arg(title).arg(values[0]));
    if (values[1] > 2 * values[0])
        throw std::invalid_argument("a box cannot meet more lines than there are");
    if (gapGridSize(values[0], values[1]) > maxShapes)
        throw std::invalid_argument("that grid has more than the limit of 250,000 shapes");
    return Drawing::of(gapGrid(values[0], values[1]), QString("%1 (%2, %3)").arg(title).arg(values[0]).arg(values[1]));
}

std::span<const Family> allFamilies() {
    static const std::vector<Family> families = [] {
        std::vector<Family> list;
        for (const auto& [kind, title] : {std::pair(Kind::Segments, "Random segments"),
                                          {Kind::UnitSquares, "Random unit squares"},
                                          {Kind::HorizontalSegments, "Random horizontal segments"},
                                          {Kind::VerticalSegments, "Random vertical segments"},
                                          {Kind::Rectangles, "Random rectangles"}})
            list.push_back({kindName(kind), title, {{"shapes", "Shapes", 24, 0, maxShapes}}, kind});
        constexpr int mostRows = 706; // 249,571 segments.
        list.push_back({"harmonic-rows", "Harmonic rows", {{"rows", "Rows", 4, 1, mostRows}}});
        list.push_back({"grid",
                        "Grid",
                        {{"lines", "Lines each way", 6, 1, 500}, {"stabs", "Lines through each box", 4, 1, 1000}}});
        list.push_back({"hardest-unit-squares", "Unit squares with the largest known gap"});
        list.push_back({"hardest-segments", "Segments with the largest known gap"});
        return list;
    }();
    return families;
}

} // namespace stablab
