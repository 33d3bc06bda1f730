#include "bc_platform.h"

#define WIN32_LEAN_AND_MEAN
#define NOGDI
#define NOUSER
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

enum { LONGEST_PATH = 4096, LONGEST_MESSAGE = 256 };

static HMODULE library;
static SRWLOCK lock = SRWLOCK_INIT;
static CONDITION_VARIABLE changed = CONDITION_VARIABLE_INIT;

static _Noreturn void give_up(const char *what, const char *name) {
    DWORD code = GetLastError();
    wchar_t wide[LONGEST_MESSAGE] = L"";
    char cause[3 * LONGEST_MESSAGE] = "";
    DWORD flags = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK;
    FormatMessageW(flags, NULL, code, 0, wide, LONGEST_MESSAGE, NULL);
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, cause, sizeof cause, NULL, NULL);
    fprintf(stderr, "%s %s: error %lu: %s\n", what, name, code, cause);
    exit(1);
}

/* Left alone, a crash starts a debugger and waits. This ends it with the status that a POSIX shell would report. */
static LONG WINAPI crashed(EXCEPTION_POINTERS *exception) {
    DWORD code = exception->ExceptionRecord->ExceptionCode;
    fprintf(stderr, "unhandled exception 0x%08lx\n", code);
    fflush(stderr);
    TerminateProcess(GetCurrentProcess(), code == EXCEPTION_ACCESS_VIOLATION ? 139 : 134);
    return EXCEPTION_EXECUTE_HANDLER;
}

void bc_load(const char *path) {
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    SetUnhandledExceptionFilter(crashed);
    wchar_t wide[LONGEST_PATH];
    wchar_t full[LONGEST_PATH];
    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, LONGEST_PATH)) {
        give_up("cannot convert to UTF-16 the path", path);
    }
    /* LoadLibraryW would search for a relative path, and wants backslashes. */
    DWORD length = GetFullPathNameW(wide, LONGEST_PATH, full, NULL);
    if (length >= LONGEST_PATH) SetLastError(ERROR_FILENAME_EXCED_RANGE);
    else if (length > 0) library = LoadLibraryW(full);
    if (!library) give_up("cannot load the library", path);
}

bc_function bc_symbol(const char *name) {
    FARPROC address = GetProcAddress(library, name);
    if (!address) give_up("the library lacks the symbol", name);
    return (bc_function)address;
}

void *bc_open_run_file(const char *name, const char *mode) {
    const wchar_t *folder = _wgetenv(L"BINDCHECK_RUN");
    wchar_t path[LONGEST_PATH];
    wchar_t wide_mode[8];
    if (_snwprintf_s(path, LONGEST_PATH, _TRUNCATE, L"%ls/%hs", folder ? folder : L"run", name) < 0) return NULL;
    return MultiByteToWideChar(CP_UTF8, 0, mode, -1, wide_mode, 8) ? _wfopen(path, wide_mode) : NULL;
}

void bc_lock(void) { AcquireSRWLockExclusive(&lock); }
void bc_unlock(void) { ReleaseSRWLockExclusive(&lock); }
void bc_wake(void) { WakeAllConditionVariable(&changed); }
void bc_wait(void) { SleepConditionVariableSRW(&changed, &lock, 1, 0); }
uint64_t bc_milliseconds(void) { return GetTickCount64(); }
