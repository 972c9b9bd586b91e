id: epdcn-waste-steam
name: {zh: 垃圾焚烧厂蒸汽产品类别规则, en: PCR for steam products by waste incineration plants}
designation: EPDCN-PCR-202612 V1.0
draft: yes
key: steam
methods: en15804-ef-3.0   # The PCR names IPCC 2013 for climate, which is EF 3.0's basis.
validity_years: 5         # 2.3
