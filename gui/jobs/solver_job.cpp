#include "gui/jobs/solver_job.h"

#include "core/case/resolve.h"
#include "gui/document/document.h"
#include "gui/document/strings.h"
#include "gui/jobs/latest_task.h"

#include <condition_variable>
#include <mutex>

namespace zonda::gui {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

// Each look repaints the window, which without a graphics card takes from the solver. So they thin out in a long run.
constexpr auto collectEvery = 80ms, collectAtLeastEvery = 1500ms;
constexpr int waitsInARun = 15;
constexpr auto snapshotEvery = 200ms;

} // namespace

class SolverJob::Mailbox : public StudyObserver {
public:
    /// The run that is being solved.
    struct Turn {
        Case source;
        std::filesystem::path folder;
        std::string titleInStudy;
    };

    /// What has happened since the window last looked. Of the snapshots, only the newest is kept.
    struct News {
        std::optional<std::pair<std::string, double>> progress;
        std::vector<std::string> log;
        std::shared_ptr<const Mesh> mesh;
        std::string meshDigest;
        std::optional<Columns> columns;
        Turn turn; ///< that those belong to
        std::optional<StudyResults> study;
        std::vector<Row> rows;
        std::shared_ptr<const Snapshot> snapshot;
        bool paused = false;
        std::shared_ptr<const Case> applied;
        std::vector<Problem> refusal;
        std::optional<Summary> summary;
        std::optional<std::vector<Problem>> failure;
    };

    explicit Mailbox(Case source) : _source(std::move(source)), _turn{_source} {}

    bool solving() const { return _solving; }

    /// The worker thread's whole life. `knownDigest` is that of `options.mesh`.
    void run(RunOptions options, const std::string& knownDigest) {
        try {
            _meshDigest = meshDigest(resolveSetup(_source).model);
            if (_meshDigest != knownDigest || options.resume)
                options.mesh.reset();
            const Summary summary = runCase(_source, options, *this);
            post([&](News& news) { news.summary = summary; });
        } catch (...) {
            post([&](News& news) { news.failure = caughtProblems(); });
        }
    }

    void study(const StudyOptions& options) {
        try {
            const Summary summary = runStudy(_source, options, *this).summary;
            post([&](News& news) { news.summary = summary; });
        } catch (...) {
            post([&](News& news) { news.failure = caughtProblems(); });
        }
    }

    News take() {
        const std::lock_guard lock(_mutex);
        return std::exchange(_news, {});
    }

    void setPaused(bool paused) {
        const std::lock_guard lock(_mutex);
        _pauseWanted = paused;
        _news.paused = false;
        _wake.notify_all();
    }

    void offer(const Case& changed) {
        const std::lock_guard lock(_mutex);
        _offered = std::make_shared<const Case>(changed);
    }

private:
    void report(const std::string& stage, double fraction) override {
        post([&](News& news) { news.progress = {stage, fraction}; });
    }
    void log(const std::string& line) override {
        post([&](News& news) { news.log.push_back(line); });
    }
    void studied(const StudyResults& results) override {
        post([&](News& news) { news.study = results; });
    }
    void turnedTo(const std::string& title, const Case& source, const std::filesystem::path& folder) override {
        _turn = {source, folder, title};
        report(title, -1);
    }
    void meshed(const std::shared_ptr<const Mesh>& mesh) override {
        if (!_turn.titleInStudy.empty()) // it need not be the case's own
            return;
        post([&](News& news) {
            news.mesh = mesh;
            news.meshDigest = _meshDigest;
        });
    }
    void started(const Columns& columns, const std::vector<Row>& earlier) override {
        _solving = true;
        post([&](News& news) {
            news.columns = columns;
            news.turn = _turn;
            news.rows = earlier;
            news.snapshot.reset();
        });
    }
    void stepped(const Row& row) override {
        post([&](News& news) { news.rows.push_back(row); });
    }
    bool wantsSnapshot(bool last) override {
        const std::lock_guard lock(_mutex);
        _published = last || _pauseWanted || Clock::now() >= _nextSnapshot;
        return _published;
    }
    void publish(const std::shared_ptr<const Snapshot>& snapshot) override {
        _nextSnapshot = Clock::now() + snapshotEvery;
        post([&](News& news) { news.snapshot = snapshot; });
    }
    void waitWhilePaused() override {
        std::unique_lock lock(_mutex);
        // Only a step that the window has been given is paused at, so that the view shows the state that waits.
        if (!_pauseWanted || !_published)
            return;
        while (_pauseWanted) {
            _news.paused = true;
            _wake.wait(lock);
        }
    }
    std::shared_ptr<const Case> takeChangedCase() override {
        const std::lock_guard lock(_mutex);
        return _taken = std::exchange(_offered, nullptr);
    }
    void changeAnswered(const std::vector<Problem>& refusal) override {
        const std::lock_guard lock(_mutex);
        _news.refusal = refusal;
        if (refusal.empty())
            _news.applied = _taken;
        else
            _pauseWanted = !cancelled();
    }

    template <class Write>
    void post(const Write& write) {
        const std::lock_guard lock(_mutex);
        write(_news);
    }

    const Case _source;
    Turn _turn;
    std::string _meshDigest;
    Clock::time_point _nextSnapshot;
    bool _published = false;
    std::atomic<bool> _solving = false;

    std::mutex _mutex; ///< guards what follows
    std::condition_variable _wake;
    News _news;
    bool _pauseWanted = false;
    std::shared_ptr<const Case> _offered, _taken;
};

SolverJob::SolverJob(Document& document) : _document(document) {
    connect(&_timer, &QTimer::timeout, this, &SolverJob::collect);
    connect(this, &SolverJob::workEnded, this, &SolverJob::collect, Qt::QueuedConnection);
}

SolverJob::~SolverJob() {
    disconnect(this, &SolverJob::stateChanged, nullptr, nullptr);
    stop();
    if (_thread.joinable())
        _thread.join();
}

void SolverJob::start(RunOptions options) {
    if (_state != State::Idle)
        return;
    options.mesh = _document.mesh();
    _studying = false;
    launch(_document.source(),
           [options, digest = _document.meshDigest()](Mailbox& mailbox) { mailbox.run(options, digest); });
}

void SolverJob::startStudy(const Case& source, const StudyOptions& options) {
    if (_state != State::Idle)
        return;
    _studying = true;
    launch(source, [options](Mailbox& mailbox) { mailbox.study(options); });
}

void SolverJob::launch(const Case& source, const std::function<void(Mailbox&)>& work) {
    _mailbox = std::make_unique<Mailbox>(source);
    _thread = std::thread([this, work] {
        work(*_mailbox);
        emit workEnded(QPrivateSignal());
    });
    _begun = false;
    _timer.start(collectEvery);
    setState(State::Preparing);
}

void SolverJob::setPaused(bool paused) {
    if (_state == State::Idle || _state == State::Stopping || paused == this->paused())
        return;
    if (!paused && hasChangeToApply())
        _mailbox->offer(_document.source());
    _mailbox->setPaused(paused);
    setState(paused ? State::Pausing : _mailbox->solving() ? State::Running : State::Preparing);
}

bool SolverJob::hasChangeToApply() const {
    return _state != State::Idle && _begun && !_studying && _document.resultsFreshness() == Freshness::Stale;
}

void SolverJob::stop() {
    if (_state == State::Idle)
        return;
    _mailbox->cancel();
    _mailbox->setPaused(false);
    setState(State::Stopping);
}

void SolverJob::stopAndWait() {
    if (_state == State::Idle)
        return;
    stop();
    _thread.join();
    collect();
}

void SolverJob::collect() {
    if (_state == State::Idle)
        return;
    if (_state == State::Running)
        _timer.setInterval(
            std::clamp(std::chrono::milliseconds(_inState.elapsed() / waitsInARun), collectEvery, collectAtLeastEvery));
    const Mailbox::News news = _mailbox->take();
    Results& results = _document.results();
    for (const std::string& line : news.log)
        emit logged(qt(line));
    if (news.progress && (_state == State::Preparing || (_studying && _state == State::Running)))
        emit progressed(qt(news.progress->first), news.progress->second);
    if (news.mesh)
        _document.setMesh(news.mesh, news.meshDigest);
    if (news.study)
        results.setStudy(news.study);
    if (news.columns) {
        _begun = true;
        results.begin(news.turn.source, *news.columns, news.turn.folder, qt(news.turn.titleInStudy));
        if (_state == State::Preparing)
            setState(State::Running);
    }
    if (!news.rows.empty())
        results.addRows(news.rows);
    if (news.snapshot)
        results.setSnapshot(news.snapshot);
    if (news.applied) {
        results.revise(*news.applied);
        emit _document.statusChanged();
        emit changeApplied();
    }
    if (!news.refusal.empty() && _state != State::Stopping) {
        setState(State::Pausing);
        emit changeRefused(news.refusal);
    }
    if (news.paused && _state == State::Pausing)
        setState(State::Paused);
    if (!news.summary && !news.failure)
        return;

    _timer.stop();
    if (_thread.joinable())
        _thread.join();
    const bool stoppedEarly = _mailbox->cancelled() && !_mailbox->solving();
    setState(State::Idle);
    if (news.summary && _studying)
        emit studyEnded(*news.summary);
    else if (news.summary)
        results.finish(*news.summary);
    else if (stoppedEarly)
        emit cancelled();
    else
        emit failed(*news.failure);
}

void SolverJob::setState(State state) {
    _state = state;
    _inState.start();
    _timer.setInterval(collectEvery);
    emit stateChanged();
}

} // namespace zonda::gui
