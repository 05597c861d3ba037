<#-- The notices of libraries whose jars carry none, though their licence asks for one. -->
<#assign notices = {
  "jts-core": "Copyright (c) 2016 Vivid Solutions, Martin Davis and others. Used under the Eclipse Distribution License, whose terms are those of BSD-3-Clause.txt.",
  "jline-terminal": "Copyright (c) 2002-2018, the original author(s). See BSD-3-Clause.txt.",
  "jline-native": "Copyright (c) the original author(s). See BSD-3-Clause.txt.",
  "jmustache": "Copyright (c) 2010, Michael Bayne. See BSD-3-Clause.txt.",
  "progressbar": "Copyright (c) 2015-2020 Tongfei Chen. See MIT.txt.",
  "pngencoder": "Copyright (c) 2020 Olof Larsson and Johan Tid\x00e9n. See MIT.txt.",
  "xchart": "Copyright 2015-2017 Knowm Inc. (http://knowm.org) and contributors. Copyright 2011-2015 Xeiam LLC (http://xeiam.com) and contributors.",
  "dec": "Copyright 2015 Google Inc. See MIT.txt.",
  "zstd-jni": "Copyright (c) 2015 Luben Karavelov: see BSD-3-Clause.txt, without its third clause. It holds Zstandard, Copyright (c) Yann Collet and Meta Platforms, Inc.: see BSD-3-Clause.txt.",
  "proj4j-epsg": "The EPSG Dataset is owned by IOGP, and comes as it is, without warranty. Its terms of use: https://epsg.org/terms-of-use.html"
}>
The lowdensity command holds parts of these libraries. The licence texts and notices that they
ship are in META-INF/LICENSE*, META-INF/NOTICE* and the other files with LICENSE in their names.
The texts named below are beside this file.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId} ${library.version}<#if library.url??>, ${library.url}</#if>
  ${entry.getValue()?join("; ")}
<#if notices[library.artifactId]??>
  ${notices[library.artifactId]}
</#if>
</#list>
