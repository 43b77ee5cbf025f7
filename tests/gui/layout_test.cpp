#include "gui/plots/axis_ticks.h"
#include "gui/report/pagination.h"

#include <QTest>
#include <QValueAxis>

using namespace zonda::gui;

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    /// Qt places the ticks by this sum.
    void theTickAtZeroIsZero() {
        for (const double step : {0.1, 0.2, 0.05, 0.002}) {
            for (int below = 1; below < 5; ++below) {
                QValueAxis axis;
                setTicks(axis, (0.5 - below) * step, 2.5 * step, step);
                QCOMPARE(axis.tickCount(), below + 4);
                QVERIFY(axis.min() + below * (axis.max() - axis.min()) / (axis.tickCount() - 1) == 0);
                QVERIFY(std::abs(axis.max() / (3 * step) - 1) < 1e-9);
            }
        }
    }

    void aTableFillsItsPageAndIsHeadedOnTheNext() {
        std::vector<Strip> strips{{.to = 45}};
        for (int row = 0; row < 8; ++row)
            strips.push_back({.block = 1, .from = 10.0 * row, .to = 10.0 * row + 10, .heading = row > 0 ? 10.0 : 0});
        std::vector<std::array<double, 3>> places;
        for (const Strip& strip : paginated(strips, 100))
            places.push_back({strip.top, strip.from, strip.to});
        QVERIFY((places == decltype(places){{0, 0, 45}, {45, 0, 50}, {100, 0, 10}, {110, 50, 80}}));
    }

    void aHeadingGoesWithWhatItHeads() {
        const std::vector<Strip> placed = paginated(
            {{.to = 70}, {.block = 1, .to = 10, .leadsOn = true}, {.block = 2, .to = 30, .spaceAbove = 5}}, 100);
        QCOMPARE(placed.at(1).top, 100.0);
        QCOMPARE(placed.at(2).top, 115.0);
    }
};

QTEST_GUILESS_MAIN(LayoutTest)
#include "layout_test.moc"
