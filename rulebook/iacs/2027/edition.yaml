format: 1
id: iacs/2027
title: IACS Unified Requirements in force on 1 January 2027
revision: 3
extends: iacs/2026
effective: {from: 2027-01-01}
sources:
  m88: IACS UR M88, for ships contracted from 1 January 2027
