{
  'targets': [{
    'target_name': 'effects',
    'sources': ['effects.c'],
    'include_dirs': ['<!(node -e "import(\'tsgame\').then((pygame) => console.log(pygame.get_include()))")'],
  }],
}
