# The release build, run by node-gyp and prebuildify. Sources and flags come from native/build.json.
{
  'variables': {'compile_flags': ['<!@(node scripts/plan.mjs compile_flags --quoted)']},
  'targets': [{
    'target_name': 'tsgame',
    'sources': ['<!@(node scripts/plan.mjs sources)'],
    'include_dirs': ['native', '<!(node -p "require(\'node-addon-api\').include_dir")'],
    'defines': ['NAPI_VERSION=8', 'NAPI_CPP_EXCEPTIONS', 'NDEBUG'],
    'cflags!': ['-Wextra', '-fno-omit-frame-pointer'],
    'cflags_cc!': ['-fno-exceptions', '-fno-rtti', '-std=gnu++17'],
    'cflags_cc': ['<@(compile_flags)'],
    'xcode_settings': {
      'CLANG_CXX_LANGUAGE_STANDARD': 'c++20',
      'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
      'GCC_ENABLE_CPP_RTTI': 'YES',
      'MACOSX_DEPLOYMENT_TARGET': '13.3',
      'OTHER_CPLUSPLUSFLAGS': ['<@(compile_flags)'],
    },
    'libraries': ['<!@(node scripts/plan.mjs link_flags --quoted)'],
  }],
}
