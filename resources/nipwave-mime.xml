<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nipwave-project">
    <comment>Nipwave project</comment>
    <comment xml:lang="pt_BR">Projeto do Nipwave</comment>
    <icon name="nipwave"/>
    <glob pattern="*.nipwave"/>
  </mime-type>
</mime-info>
