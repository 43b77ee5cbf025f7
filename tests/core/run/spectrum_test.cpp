#include "core/run/spectrum.h"
#include "tests/core/expect.h"

using namespace zonda;

namespace {

/// Over 10 s, at steps that swing between 5 and 15 ms.
Spectrum sampled(const std::function<double(double)>& signal) {
    std::vector<double> times{0}, values{signal(0)};
    while (times.back() < 10) {
        times.push_back(times.back() + 0.01 + 0.005 * std::sin(times.back()));
        values.push_back(signal(times.back()));
    }
    return spectrumOf(times, values);
}

} // namespace

class SpectrumTest : public QObject {
    Q_OBJECT

private slots:
    void findsWavesOnATrendAtUnevenSteps() {
        const Spectrum spectrum = sampled([](double t) {
            return 400 + 7 * t + 0.5 * std::sin(2 * M_PI * 1.37 * t) + 2 * std::cos(2 * M_PI * 3.21 * t);
        });
        QCOMPARE(spectrum.peaks.size(), 2U);
        EXPECT_NEAR(spectrum.peaks[0].frequency, 3.21, 1e-3);
        EXPECT_NEAR(spectrum.peaks[0].amplitude, 2, 0.02);
        EXPECT_NEAR(spectrum.peaks[1].frequency, 1.37, 1e-3);
        EXPECT_NEAR(spectrum.peaks[1].amplitude, 0.5, 0.005);
    }

    void whatDoesNotSwingHasNoPeak() {
        QVERIFY(sampled([](double) { return 0; }).peaks.empty());
        QVERIFY(sampled([](double t) { return -3 + 0.1 * t; }).peaks.empty());
        QVERIFY(sampled([](double t) { return std::exp(-t / 3); }).peaks.empty());
        QVERIFY(sampled([](double t) { return std::sqrt(5 - t); }).lines.empty());
    }
};

QTEST_GUILESS_MAIN(SpectrumTest)
#include "spectrum_test.moc"
