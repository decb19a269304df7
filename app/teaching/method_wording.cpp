#include "app/teaching/method_wording.h"

#include "app/files/phrases.h"

#include <cmath>
#include <numbers>
#include <stdexcept>

namespace stablab {

MethodWording wordingOf(const Method& method, const Incidence& incidence) {
#define STABLAB_METHOD(name)                                                                                           \
    if (&method == &name##Method())                                                                                    \
        return name##Wording(incidence);
#include "solver/rounding/methods.def"
#undef STABLAB_METHOD
    throw std::logic_error("a method is not listed in methods.def");
}

QString whyNotApplicable(const Method& method, const Incidence& incidence) {
    if (incidence.kind == Kind::Segments)
        return QString("The method “%1” needs segments that are all horizontal or all vertical, and this drawing has "
                       "segments of both directions.")
            .arg(nameOf(method));
    return QString(method.appliesTo(Kind::Segments)
                       ? "The method “%1” needs segments only, and this drawing has shapes with an area."
                       : "The method “%1” needs segments that are all horizontal or all vertical, and this drawing has "
                         "shapes with an area.")
        .arg(nameOf(method));
}

QString guaranteeText(double ratio) {
    if (std::abs(ratio - std::numbers::e / (std::numbers::e - 1)) < 1e-9)
        return "e/(e−1)";
    return guessedFraction(ratio, 4, Claim::AtMost);
}

} // namespace stablab
