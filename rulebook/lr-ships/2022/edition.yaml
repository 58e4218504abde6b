format: 1
id: lr-ships/2022
title: Lloyd's Register, Rules and Regulations for the Classification of Ships, July 2022
revision: 3
extends: lr-ships/2016
effective: {from: 2022-07-01}
