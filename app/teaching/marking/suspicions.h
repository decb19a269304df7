#pragma once

#include "app/teaching/marking/marking.h"

namespace stablab {

/// Warns of answers that are blank, may be copied or come twice, and of students who have left tasks out. There is a
/// mark for each submission.
void addSuspicions(const std::vector<TaskCopy>& copies, const std::vector<Submission>& submissions,
                   std::vector<Mark>& marks);

} // namespace stablab
