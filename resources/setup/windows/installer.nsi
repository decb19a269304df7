; Installs for one user, so it needs no administrator. ./make defines VERSION, FOLDER, REMOVAL and INSTALLER.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "StabLab"
OutFile "${INSTALLER}"
BrandingText "StabLab ${VERSION}"

!define LISTED "Software\Microsoft\Windows\CurrentVersion\Uninstall\StabLab"
InstallDir "$LOCALAPPDATA\Programs\StabLab"
InstallDirRegKey HKCU "${LISTED}" "InstallLocation"

VIProductVersion "${VERSION}.0"
VIAddVersionKey "ProductName" "StabLab"
VIAddVersionKey "ProductVersion" "${VERSION}"
VIAddVersionKey "FileVersion" "${VERSION}"
VIAddVersionKey "FileDescription" "StabLab installer"
VIAddVersionKey "LegalCopyright" "The StabLab authors"

!include FileFunc.nsh
!include Integration.nsh
!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON "..\..\icons\stablab.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_WELCOMEPAGE_TEXT "StabLab shows how a linear programme is rounded to lines that stab shapes.$\n$\nIt will be installed for you alone, with an entry in the Start menu. Files that end in .stab or .lecture will open in it."
!define MUI_FINISHPAGE_RUN "$INSTDIR\stablab.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "StabLab and its settings will be removed. Your drawings and lectures stay."
!define MUI_PAGE_CUSTOMFUNCTION_SHOW NameTheButton
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

Function NameTheButton
  SendMessage $mui.Button.Next ${WM_SETTEXT} 0 "STR:$(^InstallBtn)"
FunctionEnd

; A running program cannot be replaced or removed, and may hold unsaved work.
!macro AwaitClosing
  ${DoWhile} ${FileExists} "$INSTDIR\stablab.exe"
    ClearErrors
    FileOpen $0 "$INSTDIR\stablab.exe" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "StabLab is open. Close it, and then press Retry." /SD IDCANCEL IDRETRY`
      Abort "Nothing was changed."
    ${EndIf}
  ${Loop}
!macroend

!macro Associate EXTENSION KIND DESCRIPTION
  WriteRegStr HKCU "Software\Classes\${EXTENSION}" "" "${KIND}"
  WriteRegStr HKCU "Software\Classes\${KIND}" "" "${DESCRIPTION}"
  WriteRegStr HKCU "Software\Classes\${KIND}\DefaultIcon" "" "$INSTDIR\stablab.exe,0"
  WriteRegStr HKCU "Software\Classes\${KIND}\shell\open\command" "" '"$INSTDIR\stablab.exe" "%1"'
!macroend

; An extension that another program has taken over stays with it.
!macro Dissociate EXTENSION KIND
  ReadRegStr $0 HKCU "Software\Classes\${EXTENSION}" ""
  ${If} $0 == "${KIND}"
    DeleteRegValue HKCU "Software\Classes\${EXTENSION}" ""
    DeleteRegKey /ifempty HKCU "Software\Classes\${EXTENSION}"
  ${EndIf}
  DeleteRegKey HKCU "Software\Classes\${KIND}"
!macroend

; So that Save puts a changed example among the user's files, where no upgrade or removal takes it.
!macro MakeReadOnly FOLDER PATTERN
  FindFirst $0 $1 "$INSTDIR\${FOLDER}\${PATTERN}"
  ${DoUntil} $1 == ""
    SetFileAttributes "$INSTDIR\${FOLDER}\$1" READONLY
    FindNext $0 $1
  ${Loop}
  FindClose $0
!macroend

Section
  !insertmacro AwaitClosing
  ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    ExecWait '"$INSTDIR\uninstall.exe" /S /UPGRADE _?=$INSTDIR'
  ${EndIf}
  SetOutPath "$INSTDIR"
  File /r "${FOLDER}/*"
  !insertmacro MakeReadOnly examples *.stab
  !insertmacro MakeReadOnly lectures *.lecture
  WriteUninstaller "$INSTDIR\uninstall.exe"

  SetOutPath "$DOCUMENTS" ; Where the shortcut starts, and so where a first Save goes.
  CreateShortcut "$SMPROGRAMS\StabLab.lnk" "$INSTDIR\stablab.exe"
  !insertmacro Associate .stab StabLab.Drawing "StabLab drawing"
  !insertmacro Associate .lecture StabLab.Lecture "StabLab lecture"
  ${NotifyShell_AssocChanged}

  WriteRegStr HKCU "${LISTED}" "DisplayName" "StabLab"
  WriteRegStr HKCU "${LISTED}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${LISTED}" "DisplayIcon" "$INSTDIR\stablab.exe,0"
  WriteRegStr HKCU "${LISTED}" "Publisher" "The StabLab authors"
  WriteRegStr HKCU "${LISTED}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${LISTED}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${LISTED}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${LISTED}" "NoModify" 1
  WriteRegDWORD HKCU "${LISTED}" "NoRepair" 1
SectionEnd

; Recovery copies stay, since they are unsaved work.
Section Uninstall
  !insertmacro AwaitClosing
  !include "${REMOVAL}"
  ClearErrors
  ${GetOptions} $CMDLINE /UPGRADE $0
  ${IfNot} ${Errors}
    Return
  ${EndIf}
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\StabLab.lnk"
  !insertmacro Dissociate .stab StabLab.Drawing
  !insertmacro Dissociate .lecture StabLab.Lecture
  ${NotifyShell_AssocChanged}
  DeleteRegKey HKCU "${LISTED}"
  DeleteRegKey HKCU "Software\StabLab"
SectionEnd
