#pragma once

#include "gui/setup/wizard.h"

#include <QCoreApplication>

namespace zonda::gui {

/// The page that asks which fluid and how fast.
class FlowWizard : public Wizard {
    Q_DECLARE_TR_FUNCTIONS(FlowWizard)

protected:
    using Wizard::Wizard;

    static std::string typedIn(const QLineEdit& field);

    void addFlowPage(const QString& speedLabel, const QString& example, const QString& title = tr("Fluid and speed"));
    FlowAnswers flowAnswers();
    void offerSpeed(bool offered);
    void chooseFluid(const char* material);

    /// Gives the Reynolds number with its `basis`, and judges it by where such flows turn unsteady, and fully
    /// turbulent.
    void commentOnFlow(const Draft& draft, const QString& basis, double unsteady, double transitional);

private:
    void warnOfCompressibility(const Draft& draft);
    void explainTurbulence(const Draft& draft, double transitional);

    QComboBox* _fluid = nullptr;
    QLineEdit *_density = nullptr, *_viscosity = nullptr, *_speed = nullptr;
};

/// Defined in fsi_wizard.cpp.
Wizard* createFsiWizard(const QString& file, QWidget* parent);

/// Defined in gas_wizard.cpp.
Wizard* createGasWizard(const QString& file, QWidget* parent);

/// Defined in water_wizard.cpp.
Wizard* createWaterWizard(const QString& file, QWidget* parent);

/// Defined in heat_wizards.cpp.
Wizard* createHeatWizard(const QString& file, QWidget* parent);
Wizard* createDispersionWizard(const QString& file, QWidget* parent);

} // namespace zonda::gui
