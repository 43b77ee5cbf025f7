#pragma once

namespace zonda {

constexpr int mostThreads = 1024;

/// The processors that this process may use, by its affinity, its container's quota and OMP_NUM_THREADS.
int defaultThreadCount();

/// Call first in main(). OpenMP's threads spin for milliseconds while they wait, which on a busy machine takes the
/// processor from the very thread they wait for. The runtime reads its limit only as the program loads, so unless
/// the user has chosen one, this sets it and loads the program again.
void limitSpinWaiting(char** argv);

/// Sets the number of threads of the calling thread's OpenMP regions, for as long as it lives.
class ThreadCount {
public:
    /// 0 for the default.
    explicit ThreadCount(int count);
    ~ThreadCount();

    ThreadCount(const ThreadCount&) = delete;
    ThreadCount& operator=(const ThreadCount&) = delete;

    int count() const { return _count; }

private:
    int _before;
    int _count;
};

} // namespace zonda
