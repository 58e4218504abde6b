format: 1
id: lr-ssc/2022
title: Lloyd's Register, Rules and Regulations for the Classification of Special Service Craft, July 2022
revision: 3
extends: lr-ssc/2013
effective: {from: 2022-07-01}
