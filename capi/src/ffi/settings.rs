//! Converters and their settings.

use super::call::{Box, c_string, or_default, required, run, try_box};
use super::constants::Status;
use core::ffi::c_char;
use core::ptr::null;
use fileuri::{Converter, Setting};

/// A converter with the default settings, or NULL if memory ran out.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_converter_new() -> Option<Box<Converter>> {
    try_box(Converter::default()).ok()
}

/// A new converter with the settings and the registered styles of `converter`, or NULL if memory ran out.
/// NULL clones the defaults.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_converter_clone(converter: Option<&Converter>) -> Option<Box<Converter>> {
    or_default(converter).try_clone().and_then(try_box).ok()
}

/// Changes a setting; the top of this header lists them. Both strings are copied. A rejected setting leaves
/// the others as they were, and `fileuri_converter_error` says why.
/// `fileuri_converter_set(converter, "style", "windows")`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_converter_set(
    converter: Option<&mut Converter>,
    name: *const c_char,
    value: *const c_char,
) -> Status {
    // SAFETY: each is NULL or a C string.
    run(|| unsafe { required(converter)?.change(c_string(name)?.unwrap_or(b""), c_string(value)?) })
}

/// Why the last `fileuri_converter_set` failed, in one line of English: which setting, whether its name or its
/// value is at fault, and what it takes. After one that succeeded it is empty, unless the settings clash so that
/// calls will fail. The string is never NULL, and lasts until the converter is next set or freed.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_converter_error(converter: Option<&Converter>) -> *const c_char {
    or_default(converter).complaint().as_ptr()
}

/// Frees a converter. NULL is allowed.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_converter_free(converter: Option<Box<Converter>>) {
    drop(converter);
}

/// The name of each setting, from index 0 on, and NULL past the end. The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_setting_name(index: usize) -> *const c_char {
    Setting::all()
        .get(index)
        .map_or(null(), |setting| setting.name().as_ptr())
}

/// The values that a setting takes and its meaning, in one line of English. The string is static. NULL or an
/// unknown name gives NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_setting_help(name: *const c_char) -> *const c_char {
    // SAFETY: it is NULL or a C string.
    let name = unsafe { c_string(name) }.ok().flatten();
    name.and_then(Setting::named)
        .map_or(null(), |setting| setting.help().as_ptr())
}
