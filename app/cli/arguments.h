#pragma once

#include <QCommandLineParser>

#include <optional>
#include <stdexcept>

namespace stablab {

/// The command line itself is wrong: exit status 2.
struct UsageError : std::runtime_error {
    explicit UsageError(const QString& cause) : std::runtime_error(cause.toStdString()) {}
};

struct OptionSpec {
    QStringList names;
    /// Empty for a switch.
    QString valueName;
    QString help;
};

/// The options and operands of one command. Every accessor throws UsageError for a value that it cannot accept.
class Arguments {
public:
    Arguments(const QStringList& words, const std::vector<OptionSpec>& options);

    /// False for an option that this command does not have.
    bool has(const QString& option) const { return known_.contains(option) && parser_.isSet(option); }
    QString text(const QString& option) const { return parser_.value(option); }
    QString required(const QString& option) const;
    /// Parses a decimal or a fraction strictly between the bounds. With `lowAllowed`, it may also equal `low`.
    std::optional<double> real(const QString& option, double low, double high, bool lowAllowed = false) const;
    std::optional<int> integer(const QString& option, int least, int most) const;
    std::optional<std::uint64_t> seed(const QString& option) const;
    /// Returns one of `choices`, or the default `standard` if the option is absent. With no default it is required.
    QString choice(const QString& option, const QStringList& choices, const QString& standard = {}) const;

    /// With wildcards expanded.
    const QStringList& operands() const { return operands_; }
    /// Returns the operand, and requires that there is exactly one. Error messages call it `name`.
    QString onlyOperand(const QString& name) const;
    /// Refuses any of these options, as they do not belong to `what`.
    void forbid(const QStringList& options, const QString& what) const;

private:
    QCommandLineParser parser_;
    QStringList known_;
    QStringList operands_;
};

int wholeNumber(const QString& text, const QString& what, int least, int most);

} // namespace stablab
