#pragma once

#include <QAbstractNativeEventFilter>
#include <QObject>
#include <QPointer>
#include <QWidget>

namespace stablab {

#ifdef Q_OS_WIN

/// Keep one of these for as long as a dialog of the system is open, so that its window has the keys again afterwards.
///
/// While a dialog of Windows is open, Qt disables its owner, and passes any focus that the owner gets to a hidden
/// stand-in for the dialog. It ends both only after the dialog has gone, and under Wine no window then has the keys. So
/// this leaves the disabling to the dialog, and keeps the owner's focus from Qt until the stand-in has gone too.
class SystemDialogScope : public QObject, public QAbstractNativeEventFilter {
public:
    explicit SystemDialogScope(QWidget* owner);
    ~SystemDialogScope() override;

    bool eventFilter(QObject* watched, QEvent* event) override;
    bool nativeEventFilter(const QByteArray& type, void* message, qintptr* result) override;

private:
    QPointer<QWidget> window_;
};

#else

/// The dialogs of other systems need no help.
struct SystemDialogScope {
    explicit SystemDialogScope(QWidget* /*owner*/) {}
};

#endif

} // namespace stablab
