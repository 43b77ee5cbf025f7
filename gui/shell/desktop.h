#pragma once

#include <QObject>

#include <memory>

namespace zonda::gui {

class MainWindow;

/// The window as a user meets it: with their preferences, their recent cases and autosave.
class Desktop : public QObject {
    Q_OBJECT

public:
    /// Opens the file, or shows the start page if there is none.
    explicit Desktop(const QString& file = {});
    ~Desktop() override;

    MainWindow& window() const { return *_window; }

private:
    void openWindow(const QString& file);
    void askPreferences();

    std::unique_ptr<MainWindow> _window;
};

} // namespace zonda::gui
