#pragma once

#include <array>
#include <chrono>
#include <utility>

namespace zonda {

/// What a run spends its time on. The first five work on cells, and count those; the next three count bytes.
enum class Activity {
    Projection,
    Residual,
    Continuity,
    Gradient,
    Matrix,
    Product,
    Smoother,
    Krylov,
    Factorisation,
    Coarsening,
    Transport,
    Monitors,
    Files,
    Other
};

/// Adds up the time of the thread that makes it, for as long as it lives. Without one, timing costs nothing.
class Profile {
public:
    struct Entry {
        double seconds = 0; ///< without those of other activities within it
        double parallelSeconds = 0;
        double work = 0;
    };

    Profile() { _active = this; }
    ~Profile() { _active = nullptr; }
    Profile(const Profile&) = delete;
    Profile& operator=(const Profile&) = delete;

    const Entry& operator[](Activity activity) {
        book();
        return entry(activity);
    }

private:
    friend class Timed;
    friend class InParallel;
    using Clock = std::chrono::steady_clock;

    Entry& entry(Activity activity) { return _entries[static_cast<std::size_t>(activity)]; }

    /// Gives the time since the last call to the present activity, and returns it.
    double book() {
        const Clock::time_point now = Clock::now();
        const double seconds = std::chrono::duration<double>(now - std::exchange(_since, now)).count();
        entry(_present).seconds += seconds;
        return seconds;
    }

    static inline thread_local Profile* _active = nullptr;
    std::array<Entry, static_cast<std::size_t>(Activity::Other) + 1> _entries;
    Activity _present = Activity::Other;
    Clock::time_point _since = Clock::now();
};

/// Marks a scope as an activity.
class Timed {
public:
    explicit Timed(Activity activity, double work = 0) {
        if (!_profile)
            return;
        _profile->book();
        _profile->entry(activity).work += work;
        _outer = std::exchange(_profile->_present, activity);
    }
    ~Timed() {
        if (!_profile)
            return;
        _profile->book();
        _profile->_present = _outer;
    }
    Timed(const Timed&) = delete;
    Timed& operator=(const Timed&) = delete;

private:
    Profile* _profile = Profile::_active;
    Activity _outer = Activity::Other;
};

/// Marks a scope in which several threads work. Nothing within it is timed apart.
class InParallel {
public:
    InParallel() {
        if (_profile)
            _profile->book();
    }
    ~InParallel() {
        if (_profile)
            _profile->entry(_profile->_present).parallelSeconds += _profile->book();
        Profile::_active = _profile;
    }
    InParallel(const InParallel&) = delete;
    InParallel& operator=(const InParallel&) = delete;

private:
    Profile* _profile = std::exchange(Profile::_active, nullptr);
};

} // namespace zonda
