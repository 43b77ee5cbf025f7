#pragma once

namespace zonda::test {

/// A run of a fraction of a second that writes every kind of file, and often.
constexpr auto briefCavity = R"toml(format = 1
shape = [{ name = "box", type = "rectangle", min = [0, 0], max = [1, 1] }]
mesh.divisions = [12, 12]
fluid = { density = 1, viscosity = 0.01 }
flow = {}
time = { step = 0.01, end = 0.6 }
output.every = 0.02
boundary.lid = { on = ["box.ymax"], velocity = [1, 0] }
monitor.middle = { type = "probe", at = [0.5, 0.5] }
monitor.upright = { type = "line", from = [0.5, 0], to = [0.5, 1] }
)toml";

} // namespace zonda::test
