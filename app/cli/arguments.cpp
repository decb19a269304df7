#include "app/cli/arguments.h"

#include "app/files/phrases.h"
#include "app/files/typed_number.h"
#include "geometry/number_text.h"

#include <cmath>

namespace stablab {

Arguments::Arguments(const QStringList& words, const std::vector<OptionSpec>& options) {
    for (const OptionSpec& option : options)
        parser_.addOption({option.names, option.help, option.valueName});
    if (!parser_.parse(words))
        throw UsageError(parser_.errorText());
}

QString Arguments::required(const QString& option) const {
    if (!has(option))
        throw UsageError("--" + option + " is missing");
    return text(option);
}

std::optional<double> Arguments::real(const QString& option, double low, double high, bool lowAllowed) const {
    if (!has(option))
        return std::nullopt;
    try {
        const double value = parseTyped(text(option)).toDouble();
        if ((value > low || (lowAllowed && value == low)) && value < high)
            return value;
    } catch (const NumberError& error) {
        throw UsageError("--" + option + ": " + error.what());
    }
    const QString range = std::isinf(high) ? (lowAllowed ? "at least " : "above ") + decimal(low)
                                           : "strictly between " + decimal(low) + " and " + decimal(high);
    throw UsageError("--" + option + " must be " + range + ", not " + text(option));
}

std::optional<int> Arguments::integer(const QString& option, int least, int most) const {
    return has(option) ? std::optional(wholeNumber(text(option), "--" + option, least, most)) : std::nullopt;
}

std::optional<std::uint64_t> Arguments::seed(const QString& option) const {
    bool valid = true;
    const std::uint64_t value = has(option) ? text(option).toULongLong(&valid) : 0;
    if (!valid)
        throw UsageError("--" + option + " needs a whole number from 0 on as the seed, not \"" + text(option) + '"');
    return has(option) ? std::optional(value) : std::nullopt;
}

QString Arguments::choice(const QString& option, const QStringList& choices, const QString& standard) const {
    const QString value = has(option) || standard.isEmpty() ? required(option) : standard;
    if (!choices.contains(value))
        throw UsageError("--" + option + " must be one of " + choices.join(", ") + ", not \"" + value + '"');
    return value;
}

QString Arguments::onlyOperand(const QString& name) const {
    if (operands().size() != 1)
        throw UsageError(operands().isEmpty()
                             ? name + " is missing"
                             : "only one " + name + " can be given, but \"" + operands()[1] + "\" follows it");
    return operands().front();
}

void Arguments::forbid(const QStringList& options, const QString& what) const {
    for (const QString& option : options)
        if (has(option))
            throw UsageError("--" + option + " does not go with " + what);
}

int wholeNumber(const QString& text, const QString& what, int least, int most) {
    bool valid = false;
    const int value = text.toInt(&valid);
    if (!valid || value < least || value > most)
        throw UsageError(QString("%1 must be a whole number from %2 to the limit of %3, not \"%4\"")
                             .arg(what)
                             .arg(least)
                             .arg(most)
                             .arg(text));
    return value;
}

} // namespace stablab
