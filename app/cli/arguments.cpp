#include "app/cli/arguments.h"

#include "app/files/phrases.h"
#include "app/files/typed_number.h"
#include "app/files/wildcards.h"
#include "geometry/number_text.h"

#include <cmath>

namespace stablab {

Arguments::Arguments(const QStringList& words, const std::vector<OptionSpec>& options) {
    for (const OptionSpec& option : options)
        known_ << option.names;
    for (const OptionSpec& option : options)
        parser_.addOption({option.names, option.help, option.valueName});
    if (!parser_.parse(words))
        throw UsageError(parser_.errorText());
    operands_ = expandWildcards(parser_.positionalArguments());
}

QString Arguments::required(const QString& option) const {
    if (!has(option))
        throw UsageError(QString("--%1 is missing").arg(option));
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
    if (!std::isinf(high))
        throw UsageError(QString("--%1 must be strictly between %2 and %3, not %4")
                             .arg(option, decimal(low), decimal(high), text(option)));
    throw UsageError(QString(lowAllowed ? "--%1 must be at least %2, not %3" : "--%1 must be above %2, not %3")
                         .arg(option, decimal(low), text(option)));
}

std::optional<int> Arguments::integer(const QString& option, int least, int most) const {
    return has(option) ? std::optional(wholeNumber(text(option), "--" + option, least, most)) : std::nullopt;
}

std::optional<std::uint64_t> Arguments::seed(const QString& option) const {
    bool valid = true;
    const std::uint64_t value = has(option) ? text(option).toULongLong(&valid) : 0;
    if (!valid)
        throw UsageError(
            QString("--%1 needs a whole number from 0 on as the seed, not \"%2\"").arg(option, text(option)));
    return has(option) ? std::optional(value) : std::nullopt;
}

QString Arguments::choice(const QString& option, const QStringList& choices, const QString& standard) const {
    const QString value = has(option) || standard.isEmpty() ? required(option) : standard;
    if (!choices.contains(value))
        throw UsageError(QString("--%1 must be one of %2, not \"%3\"").arg(option, choices.join(", "), value));
    return value;
}

QString Arguments::onlyOperand(const QString& name) const {
    if (operands().size() != 1)
        throw UsageError(operands().isEmpty()
                             ? QString("%1 is missing").arg(name)
                             : QString("only one %1 can be given, but \"%2\" follows it").arg(name, operands()[1]));
    return operands().front();
}

void Arguments::forbid(const QStringList& options, const QString& what) const {
    for (const QString& option : options)
        if (has(option))
            throw UsageError(QString("--%1 does not go with %2").arg(option, what));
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
