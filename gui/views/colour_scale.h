#pragma once

#include <QColor>
#include <QString>

#include <optional>
#include <vector>

namespace zonda::gui {

/// Perceptually uniform maps, whose lightness rises with the value, or in CoolWarm toward the middle. Grey darkens.
enum class ColourMap { Viridis, Plasma, Inferno, Cividis, CoolWarm, Grey };

/// How the values of one quantity become colours.
struct ColourScale {
    QString title; ///< with the unit
    ColourMap map = ColourMap::Viridis;
    double low = 0;
    double high = 1;
    bool valuesBelow = false; ///< some values lie under `low`, and share its colour
    bool valuesAbove = false;
    bool ofSolids = false; ///< of those that lie amid a fluid

    /// The colour at a fraction of the way from `low` to `high`.
    QColor colourAt(double fraction) const;

    /// Spans the values. A few outliers, as at a singular corner, are left outside so that they do not flatten the
    /// rest.
    void fit(std::vector<float> values);

    /// Moves either end, or both, after `fit`.
    void fix(std::optional<double> fixedLow, std::optional<double> fixedHigh, const std::vector<float>& values);
};

} // namespace zonda::gui
