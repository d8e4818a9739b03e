/* Wine 8 lacks bcryptprimitives.dll, which Rust's test harness needs to seed its hash maps. */
#include <windows.h>

#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE to, SIZE_T len) { return RtlGenRandom(to, (ULONG)len); }
