#pragma once

#include <atomic>
#include <chrono>
#include <exception>
#include <memory>
#include <optional>
#include <stdexcept>

namespace stablab {

/// A solver library failed, or its answer did not pass our check.
struct SolverError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A cancellation token for long computations. It becomes due on a request from any thread, or at a wall-clock
/// deadline. Copies share the request flag.
class Stop {
public:
    using Clock = std::chrono::steady_clock;

    /// A copy that also expires `seconds` from now.
    Stop after(double seconds) const {
        constexpr double year = 3e7; // Keeps the clock's integer from overflowing.
        const std::chrono::duration<double> wait(seconds < year ? seconds : year);
        const Clock::time_point deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(wait);
        Stop limited = *this;
        if (!deadline_ || deadline < *deadline_)
            limited.deadline_ = deadline;
        return limited;
    }

    void request() const { requested_->store(true); }
    bool requested() const { return requested_->load(); }
    bool due() const { return requested() || (deadline_ && Clock::now() >= *deadline_); }

private:
    std::shared_ptr<std::atomic<bool>> requested_ = std::make_shared<std::atomic<bool>>(false);
    std::optional<Clock::time_point> deadline_;
};

} // namespace stablab
