#pragma once

#include "app/teaching/marking/marking.h"

namespace stablab {

enum class MarkColumn { Student, Task, Variant, Verdict, Cost, Missed, Optimum, Warnings, File, SiteId, SiteName };
inline constexpr std::array markColumnNames{"student", "task",     "variant", "verdict", "cost",     "missed",
                                            "optimum", "warnings", "file",    "site_id", "site_name"};

bool holdsNumbers(MarkColumn column);
/// Empty where there is nothing to say.
QString cellOf(const Mark& mark, MarkColumn column);

/// A heading and a row for each mark, as CSV.
QStringList csvRows(const std::vector<Mark>& marks, const std::vector<MarkColumn>& columns);
/// All columns, with the byte order mark by which Excel knows UTF-8.
QByteArray marksFile(const std::vector<Mark>& marks);

} // namespace stablab
