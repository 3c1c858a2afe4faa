# The release build, run by node-gyp and prebuildify. Sources and flags come from native/build.json.
{
  'targets': [{
    'target_name': 'tsgame',
    'sources': ['<!@(node scripts/plan.mjs sources)'],
    'include_dirs': ['native', '<!(node -p "require(\'node-addon-api\').include_dir")'],
    'defines': ['NAPI_VERSION=8', 'NAPI_CPP_EXCEPTIONS'],
    'cflags_cc!': ['-fno-exceptions', '-fno-rtti', '-std=gnu++17'],
    'cflags_cc': ['<!@(node scripts/plan.mjs compile_flags)'],
    'libraries': ['<!@(node scripts/plan.mjs link_flags)'],
  }],
}
